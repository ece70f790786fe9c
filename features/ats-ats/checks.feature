@sample:ats-ats
Feature: What an ATS checks in its neighbour's frames
  A damaged frame is lost. An invalid value is tolerated, where T/CAMET 04011.2 drops the packet.

  @id:ATSATS-CHECK-001 @req:04011.6:5.2.2.3.3.a @interpretation:ats-ats-dropping @fault:accepts-<defect>
  Scenario Outline: A command with <defect> is not acted on
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command with <defect>
    Then the ATS drops or refuses that command, and still answers a sound one

    Examples:
      | case | defect                |
      | 01   | a wrong start marker  |
      | 02   | a wrong end marker    |
      | 03   | a wrong packet count  |
      | 04   | a wrong data length   |
      | 05   | a wrong packet length |
      | 06   | a platform missing    |
      | 07   | a nameless train      |

  @id:ATSATS-CHECK-002 @req:04011.6:5.2.2.3.2.table1.note-c @interpretation:ats-ats-dropping @tour
  @fault:accepts-another-protocol-version
  Scenario: Another protocol version is dropped
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command with another protocol version
    Then the ATS drops that command, and still answers a sound one

  @id:ATSATS-CHECK-003 @req:04011.6:5.2.2.3.3.a @interpretation:ats-ats-unnamed-checks @advisory
  @fault:accepts-<defect>
  Scenario Outline: A command with <defect> is not acted on
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command with <defect>
    Then the ATS drops or refuses that command, and still answers a sound one

    Examples:
      | case | defect                   |
      | 01   | another interface type   |
      | 02   | another source id        |
      | 03   | another destination id   |
      | 04   | another data version     |
      | 05   | a packet of another type |
      | 06   | one byte too many        |

  @id:ATSATS-CHECK-004 @req:04011.6:5.2.2.3.3.a.alarm @needs:readAlarms @fault:no-alarm-for-bad-frame
  Scenario: A failed check raises an alarm
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    And the alarms of the ATS's start-up have passed
    When the neighbouring ATS sends a skip-stop command with a platform missing
    Then the ATS raises an alarm about its neighbour

  @id:ATSATS-CHECK-005 @req:04011.6:5.2.3.3.1.invalid @interpretation:ats-ats-invalid-values
  @fault:disconnects-on-invalid-value
  Scenario Outline: Invalid values in a <message> are tolerated
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends each field's invalid values in a <message>
    Then the ATS keeps its neighbour's connections open
    And the ATS answers its neighbour's skip-stop commands

    Examples:
      | case | message           |
      | 01   | station display   |
      | 02   | train information |
      | 03   | train regulation  |
      | 04   | skip-stop command |

  @id:ATSATS-CHECK-006 @req:04011.6:5.2.3.3.1.default @fault:rejects-defaults
  Scenario: A command with a default value is valid
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command with the default skip kind
    Then the ATS sends a receipt with the same operation id
    And that receipt does not report a failure

  @id:ATSATS-CHECK-007 @req:04011.6:5.2.3.3.1.default @needs:readMirroredTrain @fault:rejects-defaults
  Scenario: Train information with default values is valid
    Given the link between the two ATS works
    Then the ATS follows the neighbour's train while its speed and driving mode are default

  @id:ATSATS-CHECK-008 @req:04011.6:5.2.3.3.8 @fault:disconnects-on-custom-message
  Scenario: A city-defined message leaves the link working
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends the project's city-defined message
    Then the ATS keeps its neighbour's connections open
    And the ATS answers its neighbour's skip-stop commands

  @id:ATSATS-CHECK-009 @req:04011.6:5.2.3.3.9.receive @interpretation:ats-ats-other-vendor @advisory
  @fault:disconnects-on-custom-message
  Scenario: Another vendor's message leaves the link working
    Given the two ATS are from different vendors
    And the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a message of its own vendor
    Then the ATS keeps its neighbour's connections open
    And the ATS answers its neighbour's skip-stop commands
