-- A user's interface: a header and one message in each datagram.

FAMILIES.datagram = {}

function FAMILIES.datagram.recognises(protocol, data)
  local header = peek(protocol.header, data, 0)
  if not header then return false end
  for _, node in ipairs(protocol.header) do
    if not is_legal(node, header[node.key]) then return false end
  end
  return protocol.messages[header.type] ~= nil
end

function FAMILIES.datagram.dissect(protocol, datagram)
  local header = datagram:fields(protocol.header, { length = datagram.stop - size_of(protocol.header) })
  if not header then
    datagram:flag(MALFORMED, 'Shorter than a header')
    return 'truncated datagram'
  end
  local known = protocol.messages[header.type]
  if not known then
    datagram:flag(UNKNOWN, 'Message type 0x%02X is not of this interface', header.type)
    return ('message 0x%02X'):format(header.type)
  end
  datagram:within(datagram.stop, known.label):content(known.fields, MALFORMED)
  return known.name
end
