# An invented city's rules for the frames that T/CAMET 04011.2 leaves open.
document: example-city
interface: vobc-zc
requirements:
  - id: "1.1"
    roles: [zc]
    en: The ZC's city frame has three bytes, and the first says that no flood gate is closed.
    zh: ZC 城市自定义帧为 3 字节，首字节表示无防淹门关闭。
  - id: "1.2"
    roles: [zc]
    en: The ZC keeps the link to a train that reports its load in a city frame.
    zh: 列车以城市自定义帧报告载客率时，ZC 保持通信。
