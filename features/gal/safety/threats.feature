@any-train @safety-layer
Feature: The seven threats
  The packet in each frame is fresh and valid, so the application would take it: only the safety layer can tell.
  docs/safety-layers.md says how each threat is made.

  Rule: 04011.2 5.1.4, 6.1.4, 7.1.3.3 d) The safety protocol guards against repetition, deletion, insertion, resequencing, corruption, masquerade and delay

    @id:*-SAFE-010 @rule:safety-layer @rule:threats @interpretation:threats-at-the-safety-layer
    @variant:<variant> @fault:ignores-safety-<check>
    Scenario Outline: <layer> guards against <threat>
      Given the profile declares "safety layer" as <layer>
      And a working link
      When the tester sends nothing but packets with "a safety frame that shows <threat>"
      Then the device discards them, and the link times out
      And the device is still alive

      Examples:
        | case | layer   | threat       | 风险   | variant    | check   |
        | 01   | RSSP-I  | repetition   | 重复   | rssp-1     | order   |
        | 02   | RSSP-I  | deletion     | 删除   | rssp-1     | gaps    |
        | 03   | RSSP-I  | insertion    | 插入   | rssp-1     | address |
        | 04   | RSSP-I  | resequencing | 重排序 | rssp-1     | order   |
        | 05   | RSSP-I  | corruption   | 损坏   | rssp-1     | code    |
        | 06   | RSSP-II | repetition   | 重复   | rssp-2     | order   |
        | 07   | RSSP-II | deletion     | 删除   | rssp-2     | gaps    |
        | 08   | RSSP-II | insertion    | 插入   | rssp-2     | code    |
        | 09   | RSSP-II | resequencing | 重排序 | rssp-2     | order   |
        | 10   | RSSP-II | corruption   | 损坏   | rssp-2     | code    |
        | 11   | RSSP-II | masquerade   | 伪装   | rssp-2-tts | code    |

    @id:*-SAFE-011 @rule:safety-layer @rule:threats @interpretation:threats-that-only-warn
    @variant:<variant> @fault:ignores-safety-<check>
    Scenario Outline: <layer> guards against <threat>
      Given the profile declares "safety layer" as <layer>
      And a working link
      When the tester sends nothing but packets with "a safety frame that shows <threat>"
      Then the device discards them, and the link times out
      And the device is still alive

      @advisory
      Examples:
        | case | layer  | threat     | 风险 | variant | check |
        | 01   | RSSP-I | masquerade | 伪装 | rssp-1  | code  |
        | 02   | RSSP-I | delay      | 延迟 | rssp-1  | delay |

      Examples: A failure where the profile declares the limit on delay, and else a warning
        | case | layer   | threat | 风险 | variant | check |
        | 03   | RSSP-II | delay  | 延迟 | rssp-2  | delay |
