@sample:ats-ats
Feature: Train information and regulation between two ATS

  @id:ATSATS-TRAIN-001 @req:04011.6:5.2.3.3.4 @fault:omits-train @fault:data-every-fifth-cycle
  @fault:wrong-front-section
  Scenario: The trains at the mirrored stations are sent cyclically
    Given the link between the two ATS works
    Then the ATS sends its train information again and again, with the declared train
    And the declared train's front is on its declared logical section

  @id:ATSATS-TRAIN-002 @req:04011.6:5.2.3.3.4.table5 @interpretation:ats-ats-readings
  @interpretation:ats-ats-extensions @fault:direction-as-0x55 @fault:cuts-messages-short @fault:other-train-length
  Scenario: Train records have the layout and codes of Table 5
    When the two ATS exchange data for 4 cycles
    Then no record in the train information of the ATS breaks this

  @id:ATSATS-TRAIN-003 @req:04011.6:A.3 @interpretation:ats-ats-readings @interpretation:ats-ats-texts
  @fault:five-digit-trip @fault:other-line-numbers
  Scenario: Identifiers have the forms of Table A.13
    When the two ATS exchange data for 4 cycles
    Then no record in the train information of the ATS breaks this

  @id:ATSATS-TRAIN-004 @req:04011.6:5.2.3.3.4.table5 @needs:setAtsTrainState @fault:swaps-am-and-rm
  @fault:speed-in-km-per-h
  Scenario: Each state of a train is sent in its code
    Given the link between the two ATS works
    Then the ATS sends its neighbour each of a train's states in the code of Table 5

  @id:ATSATS-TRAIN-005 @req:04011.6:5.2.3.3.1.direction @needs:setAtsTrainState @fault:swaps-up-and-down
  Scenario: Up and down are the operating directions
    Given the link between the two ATS works
    Then the ATS sends its neighbour a train's operating direction

  @id:ATSATS-TRAIN-006 @req:04011.6:5.2.3.3.4.table5 @needs:readMirroredTrain @fault:reads-am-as-rm
  Scenario: The states of the neighbour's train are understood
    Given the link between the two ATS works
    Then the ATS shows each state that it is sent of the neighbour's train

  @id:ATSATS-REG-001 @req:04011.6:5.2.3.3.5 @fault:omits-train @fault:data-every-fifth-cycle
  Scenario: The handover of through trains is sent cyclically
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    Then the ATS sends its train regulation again and again, with the declared train

  @id:ATSATS-REG-002 @req:04011.6:5.2.3.3.5.table6 @interpretation:ats-ats-readings @interpretation:ats-ats-times
  @fault:deviation-flag-3 @fault:cuts-messages-short @fault:other-train-length
  Scenario: Regulation records have the layout and values of Table 6
    Given the ATS hands through trains over to its neighbour
    When the two ATS exchange data for 4 cycles
    Then no record in the train regulation of the ATS breaks this

  @id:ATSATS-REG-003 @req:04011.6:5.2.3.3.5.table6 @needs:handOverAtsTrain @needs:reset @fault:keeps-expected-time
  @fault:late-as-early
  Scenario: The actual handover takes the place of the expected one
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    Then the ATS reports the actual time and delay once a late train has been handed over
