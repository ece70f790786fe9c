@role:vobc @needs:placeTrain
Feature: The VOBC allows an overlap to be released
  The four cases are those by which note e of Table 10 tells a closed signal from an open one.

  Background:
    Given the train under the played ZC waits at a signal with an overlap
    And the train is at CBTC level under the played ZC, and not braked

  @id:VZC-OVERLAP-001 @req:04011.2:5.4.3.1.table10.note-e.3 @req:04011.2:5.4.3.1.table10.signal @fault:never-releases-overlap @fault:releases-overlap-without-signal
  Scenario Outline: A train that stands at a signal allows it when the authority ends <where>
    When the played ZC's authority for that signal ends "<where>"
    Then the VOBC lets the ZC release the overlap, and names that signal

    Examples:
      | case | where          |
      | 01   | in its overlap |
      | 02   | short of it    |

  @id:VZC-OVERLAP-002 @req:04011.2:5.4.3.1.table10.note-e.3 @advisory @interpretation:release-at-open-signal @fault:releases-overlap-at-open-signal
  Scenario Outline: It does not allow it when the authority ends <where>
    When the played ZC's authority for that signal ends "<where>"
    Then the VOBC tells the ZC that its "overlap release" is no
    And the VOBC keeps telling the ZC that its "overlap release" is no

    Examples:
      | case | where                          |
      | 01   | beyond it, with an obstacle    |
      | 02   | beyond it, without an obstacle |

  @id:VZC-OVERLAP-003 @req:04011.2:5.4.3.1.table10.note-e.1 @needs:driveTrain @fault:enters-released-overlap
  Scenario: The train does not enter an overlap whose release it has allowed
    Given the played ZC's authority for that signal ends "in its overlap"
    And the VOBC lets the ZC release the overlap, and names that signal
    Then the train does not enter the overlap that it let the ZC release, although driven at 15 km/h
