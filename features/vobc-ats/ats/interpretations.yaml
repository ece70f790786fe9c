- id: door-strategy-platform
  clause: "04011.2:6.3.2.2.2"
  en: Table 19 does not say which platform the door strategy is for. It may be the one that the train is in, the arrival platform or the next stop. A two-sided platform's strategy has to come while the train runs in, or once it stands on the mark.
  zh: 表 19 未说明门控策略针对哪个站台，可以是列车所在站台、到站站台或下一停车站台。双侧站台的门控策略应在列车进站过程中或停准停稳后发出。
- id: project-data
  clause: "04011.2:6.1.3.3"
  en: Among its other logic checks, an ATS may hold a packet against its map and its fleet. Where a value needs points, a section, a unit number or a number of cars that the profile does not give, the ATS is first sent a made-up one of no interest. If it refuses that, the scenario is not run.
  zh: ATS 的“其他逻辑检查”可以包括与线路数据、车辆数据的比对。某取值所需的道岔、区段、车组号或编组数在配置文件中未给出时，先向 ATS 发送一个虚构的普通取值；ATS 拒收则该场景记为未执行。
- id: skip-after-hold
  clause: "04011.2:6.3.2.2.2"
  en: A hold stops the skip of its platform. That can be read as suspending it, so a skip that comes back when the hold is cancelled earns a warning.
  zh: 扣车使该站台的跳停停止。也可理解为暂停，故取消扣车后跳停恢复记为警告。
- id: planned-skip-and-hold
  clause: "04011.2:6.3.2.2.2"
  en: A hold ends the skip of a platform. A skip in the timetable can be read as the train's and not the platform's, so one that outlasts a hold earns a warning.
  zh: 扣车使站台的跳停停止。运行计划中的跳停可理解为属于列车而非站台，故扣车后计划跳停仍保持记为警告。
