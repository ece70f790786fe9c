@sample:ats-ats
Feature: Finding ATS–ATS frames in the stream
  A skip-stop command demands a receipt, so it shows on the wire what the device has taken in.

  @id:ATSATS-STREAM-001 @req:04011.6:5.2.2.3.1 @fault:<fault>
  Scenario Outline: A command is understood <how>
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command <how>
    Then the ATS sends a receipt with the same operation id
    And that receipt does not report a failure

    Examples:
      | case | how                               | fault                |
      | 01   | one byte at a time                | expects-whole-frames |
      | 02   | joined to the frames around it    | one-frame-per-read   |
      | 03   | with both markers inside its data | frames-by-marker     |
      | 04   | as the second packet of a frame   | first-packet-only    |

  @id:ATSATS-STREAM-002 @req:04011.6:5.2.2.3.2.size @fault:small-buffer
  Scenario: The longest frame is understood
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command in a frame of exactly 65 000 bytes
    Then the ATS sends a receipt with the same operation id

  @id:ATSATS-STREAM-003 @req:04011.6:5.2.2.3.2.table2.split @interpretation:ats-ats-splitting @advisory
  @fault:cannot-join-parts @fault:refuses-split-commands
  Scenario Outline: A command is understood when <how>
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command <how>
    Then the ATS sends a receipt with the same operation id
    And that receipt does not report a failure

    Examples:
      | case | how                               |
      | 01   | split into parts within one frame |
      | 02   | split over consecutive frames     |
