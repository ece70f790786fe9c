- id: worst-case-rear
  clause: "04018.1:8.7.6"
  en: The worst-case rear of a train that only train detection sees is taken as its section's boundary less the overhang that the profile declares, as detection sees axles and not the body.
  zh: 仅由占用检测发现的列车，其最不利车尾位置取所在区段边界再退后配置文件声明的悬垂长度，因为检测对象是车轴而非车体。
- id: rollback-of-train-ahead
  clause: "04018.1:8.7.7"
  en: The text does not say who allows for the train ahead rolling back. An authority that ends within that train's rollback distance, but not past its minimum safe rear, is a warning.
  zh: 标准未规定由哪一方计入前车退行。授权终点落在前车退行距离之内但未越过其最小安全后端时，记为警告。
- id: safe-side-of-wayside
  clause: "04018.1:8.18.1"
  en: The safe side is not spelt out. Without its interlocking a ZC must not authorise a train past the next signal, and without its neighbour not past the boundary. Shortening, withdrawing and braking all pass.
  zh: 标准未具体规定安全侧。与联锁通信中断后授权不得越过前方信号机，与相邻 ZC 中断后不得越过边界；缩短授权、撤销授权或命令制动均可。
- id: wayside-response-times
  clause: "04018.1:7.5.1"
  en: The 2 s of Table A.1 are for transmission alone, but the bench sees a change only in the authority, after the ZC has processed it. So more than 2 s is a warning. It is a failure beyond all that the standard allows on the way, which is 2 s for each transmission, the 1 s of 7.5.1 a) and a cycle to send in.
  zh: 表 A.1 的 2 s 仅指传输延时，而测试台只能在 ZC 处理之后从授权中看到变化，故超过 2 s 记为警告。超过标准对全程允许的总和（每次传输 2 s、7.5.1 a) 的 1 s 及一个发送周期）判失败。
