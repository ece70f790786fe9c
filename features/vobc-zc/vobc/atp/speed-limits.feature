@role:vobc @sample:vobc-atp
Feature: Speed limits
  A driver who holds full traction is kept under each limit, and one who drives with care is left alone.

  Rule: 04018.1 8.5.2 a) to c), 8.3.2, 5.15 The train exceeds no line, temporary or depot limit, nor its own top speed

    @id:VZC-ATP-SPEED-001 @req:04018.1:8.5.2.b @req:04018.1:8.3.2 @tour
    @fault:ignores-temporary-limit @fault:late-brake @fault:ignores-acceleration
    Scenario: Overspeed in a temporary restriction is prevented
      Given the simulated train stands in a temporary speed limit
      And the bench sets "odometry error" to counting short
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

    @id:VZC-ATP-SPEED-002 @fault:ignores-<kind>-limit
    Scenario Outline: A <kind> limit is enforced
      Given the simulated train stands in a <kind> speed limit
      And the bench sets "odometry error" to counting short
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

      @req:04018.1:8.5.2.a
      Examples:
        | case | kind |
        | 01   | line |

      @req:04018.1:5.15
      Examples:
        | case | kind  |
        | 02   | depot |

    @id:VZC-ATP-SPEED-003 @req:04018.1:8.5.2.c @fault:ignores-train-limit
    Scenario: The train's own top speed is enforced
      Given the simulated train stands in a train speed limit
      And the bench sets "odometry error" to counting short
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

    @id:VZC-ATP-SPEED-010 @req:04018.1:8.3.2 @req:04018.1:8.5.1 @fault:ignores-temporary-limit
    Scenario: A restriction of 0 km/h that is laid over a running train brakes it
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 15 km/h
      When the bench sets "restriction from the train on" to 0 km/h
      Then the VOBC has put out "emergency or service brake"

  Rule: 04018.1 8.5.2 The strictest limit governs

    @id:VZC-ATP-SPEED-008 @req:04018.1:8.5.2.strictest @req:04018.1:8.5.2.a @fault:<fault>
    Scenario Outline: A temporary restriction whose speed is <speed> does not lift a line limit
      Given the simulated train stands in a line speed limit
      And the ZC sends a "train control message" with
        | content           | a restriction throughout |
        | restriction speed | <speed>                  |
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

      Examples:
        | case | speed          | fault                       |
        | 01   | the line speed | restriction-replaces-limits |

      @req:04011.2:5.4.1.default
      Examples:
        | case | speed   | fault                   |
        | 02   | default | default-speed-means-255 |

  Rule: 04018.1 8.5.2 e), 8.5.3 The front enters a restricted stretch below its limit

    @id:VZC-ATP-SPEED-004 @req:04018.1:8.5.2.e
    @fault:no-braking-for-limit-ahead @fault:ignores-<kind>-limit
    Scenario Outline: The front enters a <kind> limit below it
      Given the simulated train stands before a <kind> speed limit
      And the bench sets "odometry error" to counting short
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

      @req:04018.1:8.5.2.a
      Examples:
        | case | kind |
        | 01   | line |

      @req:04018.1:8.3.2 @req:04018.1:8.5.2.b
      Examples:
        | case | kind      |
        | 02   | temporary |

      @req:04018.1:8.5.3
      Examples:
        | case | kind     |
        | 03   | platform |

  Rule: 04018.1 8.5.2 f), 8.5.3 A limit holds until the rear has left its stretch

    @id:VZC-ATP-SPEED-005 @req:04018.1:8.5.2.f @fault:lifts-limit-at-front
    Scenario Outline: A <kind> limit holds until the tail is clear
      Given the simulated train stands leaving a <kind> speed limit
      And the bench sets "odometry error" to counting long
      When the driver holds full traction against the limit
      Then the simulated train has kept to every speed limit

      @req:04018.1:8.5.2.a
      Examples:
        | case | kind |
        | 01   | line |

      @req:04018.1:8.3.2 @req:04018.1:8.5.2.b
      Examples:
        | case | kind      |
        | 02   | temporary |

      @req:04018.1:8.5.3
      Examples:
        | case | kind     |
        | 03   | platform |

  Rule: 04018.1 8.5.1 The train is braked when it is above its speed-distance curve

    @id:VZC-ATP-SPEED-006 @req:04018.1:8.5.1 @interpretation:careful-driving @fault:always-brakes @fault:brakes-far-too-early
    Scenario: A carefully driven train passes a limit unbraked
      Given the simulated train stands before a line speed limit
      Then a careful driver runs through the limit and speeds up beyond it, unhindered

  Rule: 04018.1 8.17.2, 8.5.2 d) In RM, passing the fixed speed brings the emergency brake and a stop
    The 0.75 s are those of 7.5.1, and the 2 km/h the speed error of Table A.1.

    @id:VZC-ATP-SPEED-007 @req:04018.1:8.17.2 @interpretation:restricted-speed
    @fault:rm-speed-too-high @fault:releases-brake-early @fault:always-brakes
    Scenario: In RM the train may run below the restricted speed, and is stopped above it
      Given the simulated train starts in RM at the open line
      Then under 04018.1:8.17.1:
      And the simulated train runs at the restricted speed - the margin
      When the reaction time passes
      Then the VOBC has put out no "intervention"
      When the driver sets "handle" to full traction
      Then under 04018.1:8.17.2, 04018.1:8.5.2.d, 04018.1:5.11.c, 04018.1:8.17.1:
      And the emergency brake stops the train, at the latest 0.75 s after it passes the restricted speed + 2 km/h

    @id:VZC-ATP-SPEED-009 @req:04018.1:8.17.2 @needs:losePosition @interpretation:restricted-speed @fault:rm-speed-too-high
    Scenario: The restricted speed holds for a train without a position
      Given the simulated train starts in RM at the open line
      And the bench sets "position" to lost
      And the reaction time passes
      And the driver selects and confirms RM
      And the simulated train can move off
      When the driver sets "handle" to full traction
      Then the emergency brake stops the train, at the latest 0.75 s after it passes the restricted speed + 2 km/h

  Rule: 04018.1 8.5.2 a), 5.11 b) The line's limits hold at intermittent level too

    @id:VZC-ATP-SPOT-003 @req:04018.1:8.5.2.a @req:04018.1:5.11.b @fault:ignores-line-limit
    Scenario: A line limit is enforced at intermittent level
      Given the simulated train has taken an intermittent authority from the balise of an open signal
      And the simulated train is driven past open signals into a line speed limit
      Then full traction does not take the simulated train above the speed limit
