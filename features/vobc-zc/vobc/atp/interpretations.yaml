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
  en: The text forbids the movement, and does not say by what means. Up to 10 cm under full traction is play in the couplers and brakes, and passes. More fails, also where the train is braked once it moves.
  zh: 标准禁止列车移动，但未规定方式。全牵引下不超过 10 cm 视为车钩和制动的间隙，判为通过；超过即不通过，动车后才制动的也不例外。
- id: rollback-limit
  clause: "04018.1:8.8"
  en: The brake has to come within 0.75 s of the declared distance (taken as 0.5 m to 5 m) or of 5 km/h plus the speed error, whichever is first. The distance counts from where the train begins to roll back. A VOBC that keeps the train from rolling at all for 15 s passes, and needs no alarm.
  zh: 退行达到声明距离（按 0.5～5 m 取值）或 5 km/h 加测速误差（以先到者为准）后，须在 0.75 s 内命令制动。距离自开始退行处起算。使列车在 15 s 内完全不退行的也通过，且无需报警。
- id: rollback-in-steps
  clause: "04018.1:8.8"
  en: The text does not say whether rollbacks with a stop between them add up, and 04011.2 Table 10 measures one from its start to the stop. So a VOBC that counts anew after each stop gets a warning.
  zh: 标准未规定中途停车的多次退行是否累计，而 04011.2 表 10 的退行距离指从开始退行到停车。故每次停车后重新计算的 VOBC 记为警告。
- id: position-error
  clause: "04018.1:A.1"
  en: The 2 % is taken of the distance run, and measured at the middle of the reported front, between two standstills.
  zh: 2% 按走行距离计，取两次停车之间所报车头包络中点的位移。
- id: zero-speed
  clause: "04018.1:A.1"
  en: Zero speed is seen in the door enable, which 8.12.1 ties to it, and counted from when the true speed falls to 1 km/h, or the reported one if that is lower by no more than 2 km/h.
  zh: 零速通过 8.12.1 与之关联的开门允许来观察，自实际速度降至 1 km/h 起计时；所报速度偏低且误差不超过 2 km/h 时，按所报速度计时。
- id: rolling-away
  clause: "04018.1:8.16.1"
  en: The text does not define an unintended movement. A train that moves with no cab active is taken to make one. No distance is given, so the brake is due within the response time after 5 m, the most of Table A.1. A VOBC that keeps the train from rolling for 15 s passes, and needs no alarm.
  zh: 标准未定义非预期移动。无司机室激活时列车移动即视为非预期移动。标准未给出距离，故取表 A.1 的上限，要求移动 5 m 后在响应时间内制动。使列车在 15 s 内不溜逸的也通过，且无需报警。
- id: interlock-release
  clause: "04018.1:8.7.9"
  en: A released interlock is an exception to a prohibition. It lets the VOBC admit the train, but no sentence obliges it to, so barring the platform all the same is a warning.
  zh: 互锁解除是禁止性规定的例外：允许 VOBC 放行，但没有条文要求必须放行，故仍禁止进出站记为警告。
- id: mode-change-shown
  clause: "04018.1:8.17.4"
  en: A change of mode may be recorded or shown. As 8.20.2 has the display show the mode in any case, the change is looked for there.
  zh: 模式转换可记录或表示。8.20.2 本就要求界面显示驾驶模式，故在界面上检查。
- id: odometry-error
  clause: "04018.1:8.2.2"
  en: The braking model has to allow for the errors of position and speed, which Table A.1 limits to 2 % and 2 km/h. So the wheels count wrongly by that much, in the direction that is worst for the limit under test. A VOBC that is designed for less declares it, down to 0.5 %.
  zh: 安全制动模型须计入位置和测速误差，表 A.1 规定其上限为 2% 和 2 km/h。故车轮计数按该误差、沿对被测限制最不利的方向偏差。按更小误差设计的 VOBC 可在配置文件中声明，最小为 0.5%。
- id: position-after-slip
  clause: "04018.1:8.1.5"
  en: The text does not say how much slip has to be corrected. A VOBC that gives its position up at 10 km/h of it for 3 s reports nothing false, and passes.
  zh: 标准未规定须修正多大程度的空转、打滑。在 10 km/h 持续 3 s 的空转、打滑下放弃定位的 VOBC 未报告错误位置，判为通过。
