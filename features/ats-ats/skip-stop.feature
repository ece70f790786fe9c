@sample:ats-ats
Feature: Skip-stop between two ATS

  Rule: 04011.6 5.2.3.3.7 A skip-stop command is answered with a receipt that has the same operation id

    @id:ATSATS-SKIP-001 @req:04011.6:5.2.3.3.7 @req:04011.6:5.1.a @req:04011.6:5.2.3.1.table3
    @interpretation:ats-ats-timing @fault:sends-no-receipt @fault:receipt-with-other-id
    Scenario Outline: A skip-stop command <which> earns a receipt
      Given the profile declares "handing over of trains" as yes
      And a working link
      When the neighbouring ATS sends a "skip-stop command" whose "<field>" is <value>
      Then under 04011.6:5.2.3.3.7, 04011.6:5.1.a, 04011.6:5.2.3.1.table3:
      And the ATS sends a "skip-stop receipt"
      And under 04011.6:5.2.3.3.7:
      And the ATS sends a receipt with the same operation id

      Examples:
        | case | which           | field          | value    |
        | 01   | for no train    | skip kind      | 0x0001   |
        | 02   | for every train | skip kind      | 0x0002   |
        | 03   | for one trip    | skipping train | one trip |
        | 04   | for one unit    | skipping train | one unit |

    @id:ATSATS-SKIP-003 @req:04011.6:5.2.3.3.7 @interpretation:ats-ats-repeats @fault:answers-each-id-once
    Scenario: A repeated skip-stop command is answered again
      Given the profile declares "handing over of trains" as yes
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      When the settling time passes
      And the neighbouring ATS sends a "skip-stop command" whose "operation ID" is that of the answered command
      Then the ATS sends a receipt with the same operation id

    @id:ATSATS-SKIP-005 @req:04011.6:5.2.3.3.7 @interpretation:ats-ats-timing @fault:answers-once-a-cycle
    Scenario Outline: Each skip-stop command earns its receipt when they come <how>
      Given the profile declares "handing over of trains" as yes
      And a working link
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is <delivery>
      Then the ATS sends a receipt with the same operation id

      Examples:
        | case | how                   | delivery                      |
        | 01   | three to a frame      | three to a frame              |
        | 02   | one undoing the other | set and lifted twice in a row |

  Rule: 04011.6 5.2.3.3.7 Table 8: The receipt names the line and the answering unit, and gives the result 0x01 or 0x02, with a text only on failure

    @id:ATSATS-SKIP-002 @req:04011.6:5.2.3.3.7.table8 @interpretation:ats-ats-texts @fault:text-on-success
    @fault:receipt-names-other-line
    Scenario: A skip-stop receipt has the layout and values of Table 8
      Given the profile declares "handing over of trains" as yes
      And a working link
      When the neighbouring ATS sends a "skip-stop command"
      Then the ATS sends a receipt with the same operation id
      And every "receipt for that command" of the ATS has
        | handing-over line ID | the ATS's line                      | 交出线路号   |
        | answering unit       | the centre or a station of its line | 回执单位     |
        | result               | 0x01 or 0x02                        | 接收结果状态 |
      And the monitors find no breach of the rule

    @id:ATSATS-SKIP-004 @req:04011.6:5.2.3.3.7.table8 @interpretation:ats-ats-dropping @advisory
    @fault:refuses-every-command
    Scenario: A sound skip-stop command is reported as received
      Given the profile declares "handing over of trains" as yes
      And a working link
      When the neighbouring ATS sends a "skip-stop command" whose "skip kind" is 0x0002
      Then the ATS sends a receipt with the same operation id
      And every "receipt for that command" of the ATS has
        | result | 0x01 | received |

  Rule: 04011.6 5.2.3.3.6 Table 7: A skip-stop at the receiving station goes to the handing-over line, with an id of its own, both lines and stations, its kind and any trains

    @id:ATSATS-SKIP-010 @req:04011.6:5.2.3.3.6.command @req:04011.6:5.2.3.3.6.table7 @needs:setReceivingSkipStop
    @fault:sends-no-command @fault:<fault>
    Scenario Outline: A skip-stop for <which> is sent to the handing-over line
      Given the profile declares "receiving of trains" as yes
      And a working link
      When the dispatcher sets "skip-stop at the receiving station" to <which>
      Then the ATS sends a "command for that skip-stop"
      And under 04011.6:5.2.3.3.6.table7:
      And every "command for that skip-stop" of the ATS has
        | receiving line ID       | the ATS's line                   | 接入站所在线路号 |
        | receiving station ID    | the ATS's boundary station       | 接入站站码       |
        | handing-over line ID    | the neighbour's line             | 交出站所在线路号 |
        | handing-over station ID | the neighbour's boundary station | 交出站站码       |
        | skip kind               | <kind>                           | 跳停类型         |
        | listed trip             | <trip>                           | 车次号           |
      And the monitors find no breach of the rule

      Examples:
        | case | which       | kind   | trip                 | fault                       |
        | 01   | every train | 0x0002 | absent               | lists-trains-for-every-kind |
        | 02   | one trip    | 0x0003 | the one that was set | command-swaps-lines         |

    @id:ATSATS-SKIP-019 @req:04011.6:5.2.3.3.6.table7 @needs:setReceivingSkipStop @fault:lists-trains-for-every-kind
    Scenario: A listed trip keeps its leading 0, and is not listed in the next skip-stop
      Given the profile declares "receiving of trains" as yes
      And a working link
      When the dispatcher sets "skip-stop at the receiving station" to a trip that begins with 0
      Then the ATS sends a "command for that skip-stop" whose "listed trip" is the one that was set
      When the dispatcher sets "skip-stop at the receiving station" to every train
      Then the ATS sends a "command for that skip-stop"
      And the monitors find no breach of the rule

    @id:ATSATS-SKIP-011 @req:04011.6:5.2.3.3.6.table7 @needs:setReceivingSkipStop @fault:reuses-operation-id
    Scenario: Each skip-stop operation has an id of its own
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS sends a "command for that skip-stop"
      When the dispatcher sets "skip-stop at the receiving station" to one trip
      Then the ATS sends a "command for that skip-stop"
      And every "command for that skip-stop" of the ATS has
        | operation ID | not that of the first skip-stop | 操作ID |

    @id:ATSATS-SKIP-016 @req:04011.6:5.2.3.3.6.command @needs:setReceivingSkipStop @fault:sends-each-kind-once
    Scenario: A skip-stop that is lifted and set again is sent again
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS sends a "command for that skip-stop"
      And the dispatcher sets "skip-stop at the receiving station" to no train
      And the answer time passes
      When the dispatcher sets "skip-stop at the receiving station" to every train
      Then the ATS sends a "command for that skip-stop"
      And under 04011.6:5.2.3.3.6.table7:
      And every "command for that skip-stop" of the ATS has
        | operation ID | not that of the first skip-stop | 操作ID |

    @id:ATSATS-SKIP-017 @req:04011.6:5.2.3.3.6.command @needs:setReceivingSkipStop @interpretation:ats-ats-lifting
    @advisory @fault:keeps-lifting-to-itself
    Scenario: The lifting of a skip-stop is sent as the kind 0x0001
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS sends a "command for that skip-stop"
      When the dispatcher sets "skip-stop at the receiving station" to no train
      Then the ATS sends a "command for that skip-stop" whose "skip kind" is 0x0001

  Rule: 04011.6 5.2.3.3.6 A command without a receipt is repeated after the set wait, up to the set number of times, and then raises an alarm

    @id:ATSATS-SKIP-012 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @fault:ignores-receipts
    Scenario: A receipt ends the repeats of a skip-stop command
      Given the profile declares "receiving of trains" as yes
      And a working link
      When the dispatcher sets "skip-stop at the receiving station" to every train
      Then the ATS sends a "command for that skip-stop"
      And the ATS sends no "repeat of that command" for the receipt timeout + the allowance + the settling time

    @id:ATSATS-SKIP-013 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @interpretation:ats-ats-repeats
    @fault:<fault> @fault:repeats-every-cycle @fault:repeats-once-too-often
    Scenario Outline: A skip-stop command that gets <answer> is repeated as declared, and no more
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the bench sets "neighbour's answer to a command" to <answer>
      When the dispatcher sets "skip-stop at the receiving station" to every train
      Then the ATS sends a "command for that skip-stop"
      And the ATS repeats that command as often as declared, after waits of the receipt timeout - 1 cycle to the receipt timeout + 2 cycles
      And the ATS goes on showing "number of repeats" as the declared repeats for 2 × (the receipt timeout + the allowance)

      Examples:
        | case | answer                                     | fault                         |
        | 01   | no receipt                                 | never-repeats                 |
        | 02   | the receipt of another operation           | takes-any-receipt             |
        | 03   | a receipt with another last byte in its id | compares-half-of-operation-id |

    @id:ATSATS-SKIP-018 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @interpretation:ats-ats-repeats
    @fault:<fault>
    Scenario Outline: A skip-stop that replaces one whose repeats <state> has its own, which the other's receipt does not end
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the bench sets "neighbour's answer to a command" to no receipt
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS shows "number of repeats" as at least <repeats>
      And the bench sets "neighbour's answer to a command" to the receipt of the first skip-stop
      When the dispatcher sets "skip-stop at the receiving station" to one trip
      Given the ATS shows "number of repeats" as at least 0
      Then the ATS repeats that command as often as declared, after waits of the receipt timeout - 1 cycle to the receipt timeout + 2 cycles

      Examples:
        | case | state           | repeats              | fault                 |
        | 01   | are yet to come | 0                    | takes-earlier-receipt |
        | 02   | are used up     | the declared repeats | shares-repeats        |

    @id:ATSATS-SKIP-020 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @fault:shares-repeats
    Scenario: A skip-stop whose receipts are incomplete has all its repeats, after one that was answered late
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the bench sets "neighbour's answer to a command" to a receipt for the last repeat only
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS shows "number of repeats" as at least the declared repeats
      And the settling time passes
      And the bench sets "neighbour's answer to a command" to a receipt that is cut short
      When the dispatcher sets "skip-stop at the receiving station" to one trip
      Then the ATS shows "number of repeats" as at least the declared repeats

    @id:ATSATS-SKIP-014 @req:04011.6:5.2.3.3.6.alarm @needs:setReceivingSkipStop @needs:readAlarms
    @fault:no-alarm-for-unanswered-command
    Scenario: An alarm follows the last repeat of an unanswered skip-stop command
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the bench sets "neighbour's answer to a command" to no receipt
      And the alarms of the ATS's start-up have passed
      And the dispatcher sets "skip-stop at the receiving station" to every train
      And the ATS shows "number of repeats" as at least the declared repeats
      When the receipt timeout + the allowance passes
      Then the ATS records an alarm

    @id:ATSATS-SKIP-015 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @interpretation:ats-ats-repeats
    @advisory @fault:repeats-after-failure
    Scenario: A receipt that reports failure ends the repeats of a skip-stop command too
      Given the profile declares "receiving of trains" as yes
      And a working link
      And the bench sets "neighbour's answer to a command" to a receipt that reports failure
      When the dispatcher sets "skip-stop at the receiving station" to every train
      Then the ATS sends a "command for that skip-stop"
      And the ATS sends no "repeat of that command" for the receipt timeout + the allowance + the settling time
