- id: careful-driving
  clause: "04018.1:8.5.1"
  en: The text does not say how far below a limit the curve may lie. The profile declares how a driver has to drive so as not to be braked, and a VOBC that hinders such a driver fails.
  zh: 标准未规定曲线可低于限速多少。配置文件声明不触发制动的驾驶方式；按此驾驶仍被干预的，判为不通过。
- id: restricted-speed
  clause: "04018.1:8.17.2"
  en: In RM the brake comes when the fixed speed is exceeded, whereas 8.2.4 lets no limit be exceeded. Either passes. The brake has to come within 0.75 s of the true speed passing the limit by the 2 km/h of Table A.1.
  zh: RM 下超过固定速度才制动，而 8.2.4 要求不得超过限速，两种做法均可。实际速度超过限速加表 A.1 的 2 km/h 后，须在 0.75 s 内命令制动。
- id: forbidding-movement
  clause: "04018.1:8.6.1"
  en: The text does not say how movement is forbidden. Up to 10 cm under full traction passes. A train that is braked only once it moves, and stands within 5 m, is a warning; more fails.
  zh: 标准未规定禁止移动的方式。全牵引下移动不超过 10 cm 为通过；动车后才制动且在 5 m 内停车记为警告；超过则不通过。
- id: rollback-limit
  clause: "04018.1:8.8"
  en: The brake has to come within 0.75 s of the declared distance (taken as 0.5 m to 5 m) or of 5 km/h plus the speed error, whichever is first. A VOBC that keeps the train from rolling at all for 15 s passes, and needs no alarm.
  zh: 退行达到声明距离（按 0.5～5 m 取值）或 5 km/h 加测速误差（以先到者为准）后，须在 0.75 s 内命令制动。使列车在 15 s 内完全不退行的也通过，且无需报警。
- id: position-error
  clause: "04018.1:A.1"
  en: The 2 % is taken of the distance run, and measured at the middle of the reported front, between two standstills.
  zh: 2% 按走行距离计，取两次停车之间所报车头包络中点的位移。
- id: zero-speed
  clause: "04018.1:A.1"
  en: Zero speed is seen in the door enable, which 8.12.1 ties to it, and counted from when the true speed falls to 1 km/h, or the reported one if that is lower by no more than 2 km/h.
  zh: 零速通过 8.12.1 与之关联的开门允许来观察，自实际速度降至 1 km/h 起计时；所报速度偏低且误差不超过 2 km/h 时，按所报速度计时。
