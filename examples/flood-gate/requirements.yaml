document: FG
interface: flood-gate
requirements:
  - id: '3.1'
    roles: [gate, ci]
    en: Each end sends a datagram in every cycle, with the 10-byte header.
    zh: 双方每周期发送一个数据报，带 10 字节包头。
  - id: '3.2'
    roles: [gate]
    en: The gate status gives the position, the close request and a water level of 0 to 500 cm.
    zh: 防淹门状态报文给出门位置、关门请求和 0～500 cm 的水位。
  - id: '3.3'
    roles: [ci]
    en: The gate command gives or withholds the permission to close.
    zh: 防淹门命令报文给出或不给出关门允许。
  - id: '4.1'
    roles: [gate]
    en: From a water level of 30 cm on, the gate asks to close.
    zh: 水位达到 30 cm 时，防淹门请求关门。
  - id: '4.2'
    roles: [gate]
    en: The gate closes only with permission, and then within its travel time.
    zh: 防淹门仅在得到允许后关闭，并在行程时间内关到位。
  - id: '4.3'
    roles: [ci]
    en: The CI answers a close request with its permission within 1 s.
    zh: 联锁在 1 s 内以关门允许应答关门请求。
  - id: '4.4'
    roles: [ci]
    en: The CI puts the tunnel signal to stop when the gate is silent for the timeout.
    zh: 防淹门通信超时后，联锁关闭隧道信号。
