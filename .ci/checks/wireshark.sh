# Real tshark, with the dissector that we generate, against `decode`.
need_packages tshark
node --require ts-node/register --test --test-reporter=spec test/wireshark/*.check.ts
