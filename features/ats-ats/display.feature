@sample:ats-ats
Feature: The station display between two ATS

  @id:ATSATS-DISP-001 @req:04011.6:5.2.3.3.3 @req:04011.6:5.1.a @req:04011.6:5.2.3.1.table3 @tour @fault:omits-device
  @fault:data-every-fifth-cycle @fault:wrong-line-id
  Scenario: Every mirrored station is sent whole, cyclically
    Given the link between the two ATS works
    Then the ATS sends the display of every listed station and device, again and again

  @id:ATSATS-DISP-002 @req:04011.6:5.2.3.3.3.table4 @req:04011.6:A.1 @interpretation:ats-ats-readings
  @interpretation:ats-ats-times @fault:cuts-messages-short @fault:lists-device-twice @fault:unknown-device-type
  @fault:other-station-length
  Scenario: The display has the layout of Table 4 and the types of Table A.1
    When the two ATS exchange data for 4 cycles
    Then no record in the station display of the ATS breaks this

  @id:ATSATS-DISP-003 @req:04011.6:A.2.5 @interpretation:ats-ats-readings @interpretation:ats-ats-colour-codes
  @fault:unassigned-colour @fault:single-colour-in-upper-lamp @fault:other-colour-order
  Scenario: Signals show assigned colours, a single one in the lower lamp
    When the two ATS exchange data for 4 cycles
    Then no record in the station display of the ATS breaks this
    And the station display of the ATS held a signal

  @id:ATSATS-DISP-004 @req:04011.6:5.2.3.3.3.table4 @interpretation:ats-ats-readings @needs:readMirroredDevice
  @fault:reads-first-colour-byte-only
  Scenario: The neighbour's colour codes are understood
    Given the link between the two ATS works
    Then the ATS shows each state that it is sent of the neighbour's devices

  @id:ATSATS-DISP-011 @req:04011.6:A.2.1 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-logical-section
  Scenario: Colour code: logical section
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored logical section in its own bits

  @id:ATSATS-DISP-012 @req:04011.6:A.2.2 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-axle-counter-section
  Scenario: Colour code: axle-counter section
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored axle-counter section in its own bits

  @id:ATSATS-DISP-013 @req:04011.6:A.2.3 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-points
  Scenario: Colour code: points
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored points in its own bits

  @id:ATSATS-DISP-014 @req:04011.6:A.2.4 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-temporary-speed-restriction-section
  Scenario: Colour code: temporary speed restriction section
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored temporary speed restriction section in its own bits

  @id:ATSATS-DISP-015 @req:04011.6:A.2.5 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-signal
  Scenario: Colour code: signal
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored signal in its own bits

  @id:ATSATS-DISP-016 @req:04011.6:A.2.6 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-button
  Scenario: Colour code: button
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored button in its own bits

  @id:ATSATS-DISP-017 @req:04011.6:A.2.7 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-interlocking-countdown
  Scenario: Colour code: interlocking countdown
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored interlocking countdown in its own bits

  @id:ATSATS-DISP-018 @req:04011.6:A.2.8 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-indicator-lamp
  Scenario: Colour code: indicator lamp
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored indicator lamp in its own bits

  @id:ATSATS-DISP-019 @req:04011.6:A.2.9 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-platform-emergency-stop
  Scenario: Colour code: platform emergency stop
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored platform emergency stop in its own bits

  @id:ATSATS-DISP-020 @req:04011.6:A.2.10 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-platform-screen-doors
  Scenario: Colour code: platform screen doors
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored platform screen doors in its own bits

  @id:ATSATS-DISP-021 @req:04011.6:A.2.11 @interpretation:ats-ats-readings @needs:setAtsDeviceState
  @fault:loses-last-state-of-traction-power-section
  Scenario: Colour code: traction power section
    Given the link between the two ATS works
    Then the ATS sends each state of a mirrored traction power section in its own bits
