# Known failures. They still run and still fail. Give each a reason, such as its ticket.
format: 1
failures:
  - id: ZC-MA-002
    reason: 目的地属性未填写，ticket 481
