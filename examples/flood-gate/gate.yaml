format: 1
role: gate
device:
  name: Flood gate controller # 防淹门控制器
control:
  address: 127.0.0.1:47311 # bench control 测试台控制
links:
  flood-gate:
    address: 127.0.0.1:47301 # where the device listens 设备监听地址
    deviceId: 0x21
    testerId: 0x11
    period: 200ms # 通信周期
    timeout: 2s # 通信超时
    travelTime: 1s # from permission to closed 关门行程时间
