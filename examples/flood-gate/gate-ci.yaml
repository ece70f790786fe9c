format: 1
role: ci
device:
  name: Interlocking with a flood gate # 联锁
control:
  address: 127.0.0.1:47312 # bench control 测试台控制
links:
  flood-gate:
    address: 127.0.0.1:47302 # where the device listens 设备监听地址
    deviceId: 0x11
    testerId: 0x21
    period: 200ms # 通信周期
    timeout: 2s # 通信超时
    travelTime: 1s # from permission to closed 关门行程时间
