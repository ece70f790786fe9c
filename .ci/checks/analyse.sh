# `analyse` on what real tcpdump captures of the reference devices on loopback, and on what editcap makes of that.
need_packages tcpdump tshark wireshark-common
node --require ts-node/register --test test/analyse/tcpdump.check.ts
