@role:vobc
Feature: The values of the status message
  The illegal rows lie just outside each end of what Tables 34 and 39 allow. An id has no illegal value of its own: 0
  is its default.

  Rule: 04011.2 7.2.2 d), Table 39 The VOBC judges the status that it receives
    The suite reads this as: it does not take a value or a combination that the table lacks.

    @id:VCI-ILLEGAL-001 @req:04011.2:7.2.2.d @advisory @interpretation:ci-status-checks @interpretation:undefined-codes
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 39: <field> <value> is illegal
      Given a working link
      When the tester sends nothing but a "status message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field         | 字段       | value | legal values             |
        | 01   | open code     | 站台开门码 | 0x20  | Table 34, default 0      |
        | 02   | open code     | 站台开门码 | 0xE0  | Table 34, default 0      |
        | 03   | open code     | 站台开门码 | 0x86  | Table 34, default 0      |
        | 04   | PSD count     | PSD 数量   | 3     | 0..2                     |
        | 05   | signal aspect | 信号机状态 | 0x54  | 0x55, 0xAA, default 0xFF |
        | 06   | signal aspect | 信号机状态 | 0xAB  | 0x55, 0xAA, default 0xFF |

    @id:VCI-ILLEGAL-002 @req:04011.2:7.2.2.d @needs:placeTrain @advisory @interpretation:ci-status-checks @interpretation:undefined-codes
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 39: <field> <value> is illegal
      Given the train stands at the mark of a platform with <doors>
      And a working link
      When the tester sends nothing but a "status message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field         | 字段           | value | doors            |
        | 01   | PSD 1 state   | PSD_1 状态     | 0x54  | doors            |
        | 02   | PSD 1 state   | PSD_1 状态     | 0xAB  | doors            |
        | 03   | PSD 1 command | PSD_1 控制命令 | 0x54  | doors            |
        | 04   | PSD 1 command | PSD_1 控制命令 | 0xAB  | doors            |
        | 05   | PSD 2 state   | PSD_2 状态     | 0x54  | doors on 2 sides |
        | 06   | PSD 2 state   | PSD_2 状态     | 0xAB  | doors on 2 sides |
        | 07   | PSD 2 command | PSD_2 控制命令 | 0x54  | doors on 2 sides |
        | 08   | PSD 2 command | PSD_2 控制命令 | 0xAB  | doors on 2 sides |

    @id:VCI-ILLEGAL-003 @req:04011.2:7.2.2.d @needs:placeTrain @advisory @interpretation:ci-status-checks
    @fault:<fault>
    Scenario Outline: A status with <defect> is discarded
      Given the train stands at the mark of a platform with doors
      And a working link
      When the tester sends nothing but a "status message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | defect                     | field     | value   | fault                         | code       |
        | 01   | a door beyond its count    | PSD count | 0       | accepts-door-count-mismatch   |            |
        | 02   | an aspect but no signal ID | signal ID | default | accepts-aspect-without-signal | 0x00000000 |

    @id:VCI-LEGAL-003 @req:04011.2:7.2.2.d @needs:placeTrain @fault:ci-gives-up-at-odd-status
    Scenario Outline: The VOBC comes through a status whose <field> is not the one that it sent
      Given the train stands at the mark of a platform with <doors>
      And a working link
      When the tester goes on with a "status message" whose "<field>" is <value>
      Then the device either keeps the link or discards them
      And a new link can be set up

      Examples:
        | case | field      | value      | doors            | code       |
        | 01   | section ID | default    | doors            | 0x00000000 |
        | 02   | signal ID  | 0x7F5A5A01 | doors            |            |
        | 03   | PSD 1 ID   | 0x7F5A5A01 | doors            |            |
        | 04   | PSD 2 ID   | 0x7F5A5A01 | doors on 2 sides |            |

  Rule: 04011.2 7.3.3.5 A deregistration reply, a status message and a heartbeat never share a packet

    @id:VCI-ILLEGAL-004 @req:04011.2:7.2.2.d @advisory @interpretation:ci-status-checks @fault:<fault>
    Scenario Outline: A packet that holds <messages> is discarded
      Given a working link
      When the tester sends nothing but packets with "<messages>"
      Then the device discards them
      And the device is still alive

      Examples:
        | case | messages                              | fault                         |
        | 01   | status message + CI heartbeat         | accepts-heartbeat-with-status |
        | 02   | status message + deregistration reply | accepts-reply-in-company      |

  Rule: 04011.2 7.3.3.2 Table 39 Every value that the table allows is accepted
    The default aspect goes only to a train that names no signal.

    @id:VCI-LEGAL-001 @req:04011.2:7.3.3.2.table39 @fault:rejects-<field>-<value>
    Scenario Outline: Table 39: <field> <value> is legal
      Given the profile declares "signal ahead of the train" as present
      And a working link
      When the tester goes on with a "status message" whose "<field>" is <value>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field         | 字段       | value      | code |
        | 01   | signal aspect | 信号机状态 | permissive | 0x55 |

    @id:VCI-LEGAL-001 @req:04011.2:7.3.3.2.table39 @needs:placeTrain @fault:rejects-<field>-<value>
    Scenario Outline: Table 39: <field> <value> is legal
      Given a working link
      And the link has timed out
      When the train stands at a place with no signal ahead
      Then a new link can be set up
      Given the profile declares "signals that the VOBC names" as known

      Examples:
        | case | field         | 字段       | value   | code |
        | 02   | signal aspect | 信号机状态 | default | 0xFF |

    @id:VCI-LEGAL-002 @req:04011.2:7.3.3.2.table39 @needs:placeTrain @fault:rejects-<field>-<value>
    Scenario Outline: Table 39: <field> <value> is legal
      Given the train stands at the mark of a platform with <doors>
      And a working link
      When the tester goes on with a "status message" whose "<field>" is <value>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field       | 字段       | value   | doors            | code |
        | 01   | PSD 1 state | PSD_1 状态 | open    | doors            | 0x55 |
        | 02   | PSD 1 state | PSD_1 状态 | default | doors on 2 sides | 0xFF |
        | 03   | PSD 2 state | PSD_2 状态 | open    | doors on 2 sides | 0x55 |
        | 04   | PSD 2 state | PSD_2 状态 | default | doors on 2 sides | 0xFF |
