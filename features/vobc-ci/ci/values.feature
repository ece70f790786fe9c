@role:ci
Feature: Illegal values lose the packet, and legal ones keep the link
  The illegal rows lie just outside each end of what Tables 33 and 34 allow. An id has no illegal value of its own: 0
  is its default.

  Rule: 04011.2 7.1.3.3 a), Table 33 A packet with a value that the table does not allow counts as not received, or ends the connection

    @id:CI-ILLEGAL-001 @req:04011.2:7.1.3.3.a.1 @any-train @fault:accepts-illegal-<field>
    Scenario Outline: Table 33: <field> <value> is illegal
      Given a working link
      When the tester sends nothing but a "control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      @advisory @interpretation:undefined-codes
      Examples: The table only lists the codes
        | case | field             | 字段                 | value | legal values             |
        | 01   | running direction | 列车运行方向         | 0x54  | 0x55, 0xAA, default 0xFF |
        | 02   | running direction | 列车运行方向         | 0xAB  | 0x55, 0xAA, default 0xFF |

      @req:04011.2:7.3.2.2.2.table33
      Examples: It calls other values illegal, or gives a range
        | case | field             | 字段                 | value | legal values             |
        | 03   | overlap release   | 允许保护区段解锁命令 | 0x54  | 0x55, 0xAA               |
        | 04   | overlap release   | 允许保护区段解锁命令 | 0xAB  | 0x55, 0xAA               |
        | 05   | overlap release   | 允许保护区段解锁命令 | 0xFF  | 0x55, 0xAA               |
        | 06   | PSD count         | PSD 数量             | 3     | 0..2                     |

    @id:CI-ILLEGAL-002 @req:04011.2:7.1.3.3.a.1 @fault:accepts-illegal-<field>
    Scenario Outline: Table 33: <field> <value> is illegal
      Given the train stands at a platform with <doors>
      And a working link
      When the tester sends nothing but a "control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      @advisory @interpretation:undefined-codes
      Examples: The table only lists the codes
        | case | field         | 字段           | value | doors            |
        | 01   | PSD 1 command | PSD_1 控制命令 | 0x54  | doors            |
        | 02   | PSD 1 command | PSD_1 控制命令 | 0xAB  | doors            |
        | 03   | PSD 2 command | PSD_2 控制命令 | 0x54  | doors on 2 sides |
        | 04   | PSD 2 command | PSD_2 控制命令 | 0xAB  | doors on 2 sides |

      @req:04011.2:7.3.2.2.2.table33
      Examples: It gives a range
        | case | field         | 字段           | value | doors            |
        | 05   | PSD count     | PSD 数量       | 3     | doors on 2 sides |

  Rule: 04011.2 Table 34, Table 33 note 4 An open command, and only that, has a code with stop point 1 or 2 and 1 to 31 cars

    @id:CI-ILLEGAL-003 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table34 @fault:<fault>
    Scenario Outline: An open command whose code has <defect> is discarded, and opens nothing
      Given the train stands at a platform with doors
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      When the tester sends nothing but a "control message" whose "PSD 1 command" is open and whose "open code" is <code>
      Then the device discards them, and the link times out
      And the device is still alive
      And the CI steadily sends a "status message" whose "door states" is closed

      Examples:
        | case | defect                   | code    | fault                     |
        | 01   | no cars                  | 0x20    | accepts-illegal-open-code |
        | 02   | stop point 3 and no cars | 0xE0    | accepts-illegal-open-code |
        | 05   | the default value        | default | accepts-open-without-code |

    @id:CI-ILLEGAL-003 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table34 @fault:accepts-illegal-open-code
    Scenario Outline: The train's own open code with <defect> is discarded, and opens nothing
      Given the train stands at a platform with doors
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      When the tester sends nothing but a "control message" with
        | PSD 1 command           | open            |
        | open code               | the train's own |
        | <part> in the open code | <number>        |
      Then the device discards them, and the link times out
      And the device is still alive
      And the CI steadily sends a "status message" whose "door states" is closed

      Examples:
        | case | defect       | part       | number |
        | 03   | stop point 0 | stop point | 0      |
        | 04   | stop point 3 | stop point | 3      |
        | 06   | no cars      | cars       | 0      |

    @id:CI-ILLEGAL-012 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table34 @fault:accepts-open-without-code
    Scenario: An open command for PSD 2 alone, without a code, is discarded
      Given the train stands at a platform with doors on 2 sides
      And a working link
      When the tester sends nothing but a "control message" whose "PSD 2 command" is open and whose "open code" is default
      Then the device discards them, and the link times out
      And the device is still alive

    @id:CI-ILLEGAL-007 @req:04011.2:7.1.3.3.a.1 @advisory @interpretation:ci-harmless-extras
    @fault:accepts-code-without-open
    Scenario: An open code without an open command is discarded
      Given the train stands at a platform with doors
      And a working link
      When the tester sends nothing but a "control message" whose "open code" is the train's own
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 7.3.2.2.2 Table 33 Up to 2 PSDs are counted, and the fields beyond the count are default

    @id:CI-ILLEGAL-004 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table33.count @any-train @fault:accepts-door-beyond-count
    Scenario Outline: With a PSD count of 0, a <field> is illegal
      Given the train stands at a place without platform doors
      And a working link
      When the tester sends nothing but a "control message" whose "<field>" is a PSD of the line
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field    |
        | 01   | PSD 1 ID |
        | 02   | PSD 2 ID |

    @id:CI-ILLEGAL-004 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table33.count @any-train @fault:accepts-door-beyond-count
    Scenario Outline: With a PSD count of 0, <field> <value> is illegal
      Given the train stands at a place without platform doors
      And a working link
      When the tester sends nothing but a "control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field         | value | code |
        | 03   | PSD 1 command | close | 0xAA |
        | 04   | PSD 2 command | close | 0xAA |

    @id:CI-ILLEGAL-005 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table33.count @fault:accepts-door-beyond-count
    Scenario: With a PSD count of 1, a second PSD is illegal
      Given the train stands at a platform with doors on 2 sides
      And a working link
      When the tester sends nothing but a "control message" whose "PSD count" is 1
      Then the device discards them, and the link times out
      And the device is still alive

    @id:CI-ILLEGAL-006 @req:04011.2:7.1.3.3.a.1 @any-train @advisory @interpretation:ci-door-slots
    @fault:accepts-counted-door-without-id
    Scenario: A PSD that is counted but has no id is discarded
      Given the train stands at a place without platform doors
      And a working link
      When the tester sends nothing but a "control message" whose "PSD count" is 1
      Then the device discards them, and the link times out
      And the device is still alive

    @id:CI-ILLEGAL-011 @req:04011.2:7.1.3.3.a.1 @req:04011.2:7.3.2.2.2.table33.count @fault:accepts-door-beyond-count
    Scenario: With a PSD count of 0, even the platform's own PSD is illegal
      Given the train stands at a platform with doors
      And a working link
      When the tester sends nothing but a "control message" whose "PSD count" is 0
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 7.3.2.2.5 A deregistration request travels alone, and a control message never with a heartbeat

    @id:CI-ILLEGAL-008 @req:04011.2:7.1.3.3.a.1 @any-train @fault:<fault>
    Scenario Outline: A packet that holds <messages> is discarded
      Given a working link
      When the tester sends nothing but packets with "<messages>"
      Then the device discards them
      And the device is still alive

      Examples:
        | case | messages                                 | fault                          |
        | 01   | control message + VOBC heartbeat         | accepts-heartbeat-with-control |
        | 02   | control message + deregistration request | accepts-request-in-company     |
        | 03   | deregistration request + VOBC heartbeat  | accepts-request-in-company     |

    @id:CI-ILLEGAL-009 @req:04011.2:7.1.3.3.a.1 @any-train @advisory @interpretation:ci-harmless-extras
    @fault:accepts-request-in-company
    Scenario: A deregistration request beside a city frame is discarded
      Given a working link
      When the tester sends nothing but packets with "deregistration request + VOBC city frame"
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 7.1.3.3 a) The CI checks that a packet holds the messages that it should

    @id:CI-ILLEGAL-010 @req:04011.2:7.1.3.3.a.2 @any-train @fault:accepts-empty-packets
    Scenario: Packets without a message do not keep the link up
      Given a working link
      When the tester sends nothing but packets with "nothing"
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 7.3.2.2.2 Tables 33 and 34 Every value that the tables allow is accepted

    @id:CI-LEGAL-001 @req:04011.2:7.3.2.2.2.table33 @any-train @fault:rejects-<field>-<value>
    Scenario Outline: Table 33: <field> <value> is legal
      Given a working link
      When the tester goes on with a "control message" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field             | 字段         | value   | code       |
        | 01   | running direction | 列车运行方向 | default | 0xFF       |
        | 02   | section ID        | 轨道区段 ID  | default | 0x00000000 |
        | 03   | signal ID         | 信号机 ID    | default | 0x00000000 |

    @id:CI-LEGAL-002 @req:04011.2:7.3.2.2.2.table33 @fault:rejects-overlap-release-yes
    Scenario: Table 33: allowing overlap release is legal
      Given the train stands at a platform with doors
      And a working link
      When the train sends a "control message" whose "overlap release" is yes
      And the tester goes on with a "control message"
      Then the device keeps the link beyond the timeout

    @id:CI-LEGAL-003 @req:04011.2:7.3.2.2.2.table33 @fault:rejects-<field>-<value>
    Scenario Outline: Table 33: <field> <value> is legal
      Given the train stands at a platform with <doors>
      And a working link
      When the train sends a "control message" whose "door command of side <side>" is <value>
      And the tester goes on with a "control message" whose "<field>" is <value>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field         | 字段           | value | side | doors            | code |
        | 01   | PSD 1 command | PSD_1 控制命令 | open  | 1    | doors            | 0x55 |
        | 02   | PSD 1 command | PSD_1 控制命令 | close | 1    | doors            | 0xAA |
        | 03   | PSD 2 command | PSD_2 控制命令 | open  | 2    | doors on 2 sides | 0x55 |
        | 04   | PSD 2 command | PSD_2 控制命令 | close | 2    | doors on 2 sides | 0xAA |

    @id:CI-LEGAL-004 @req:04011.2:7.3.2.2.2.table33.count @fault:rejects-psd-count-<count>
    Scenario Outline: Table 33: a PSD count of <count>, with default commands, is legal
      Given the train stands at a platform with doors on <count> sides
      Then a new link can be set up
      And the CI periodically sends only a "status message" for the timeout + 2 × the allowance

      Examples:
        | case | count |
        | 01   | 1     |
        | 02   | 2     |

    @id:CI-LEGAL-005 @req:04011.2:7.3.2.2.2.table34 @advisory @interpretation:ci-foreign-open-code @fault:rejects-open-code-<code>
    Scenario Outline: Table 34: the open code for <meaning> is legal
      Given the train stands at a platform with doors
      And a working link
      When the tester goes on with a "control message" whose "PSD 1 command" is open and whose "open code" is <code>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | meaning                   | code |
        | 01   | down, stop point 1, 1 car | 33   |
        | 02   | up, stop point 2, 31 cars | 223  |
