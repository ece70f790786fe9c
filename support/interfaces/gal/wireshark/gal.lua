-- The packet of T/CAMET 04011.2.

FAMILIES.gal = {}

function FAMILIES.gal.recognises(gal, data)
  local header = peek(gal.header, data, 0)
  if not header or header.interfaceType ~= gal.interfaceType then return false end
  return header.applicationLength == #data - size_of(gal.header) or header.protocolVersion == gal.protocolVersion
end

local function dissect_gal_message(gal, packet)
  local header = peek(gal.messageHeader, packet.data, packet.offset)
  local stop = header and packet.offset + gal.messageHeader[1].size + header.length
  local whole = header and stop >= packet.offset + size_of(gal.messageHeader) and stop <= packet.stop
  local known = header and gal.messages[header.type]
  local message = packet:within(whole and stop or packet.stop, known and known.label or 'unknown message')
  packet.offset = message.stop
  message:fields(gal.messageHeader)
  if not whole then
    message:flag(MALFORMED, 'No whole message, whose length counts from its type field to its end')
    return 'broken message'
  end
  if known then
    message:content(known.fields, MALFORMED)
  else
    message:flag(UNKNOWN, 'Message type 0x%04X is not of this interface', header.type)
  end
  return known and known.name or ('message 0x%04X'):format(header.type)
end

function FAMILIES.gal.dissect(gal, packet)
  local true_values = { interfaceType = gal.interfaceType, applicationLength = packet.stop - size_of(gal.header) }
  local header = packet:fields(gal.header, true_values)
  if not header then
    packet:flag(MALFORMED, 'Shorter than a header')
    return 'truncated packet'
  end
  if packet.stop > gal.maxBytes then packet:flag(MALFORMED, 'Longer than %d bytes', gal.maxBytes) end
  local names = {}
  while packet:left() > 0 do names[#names + 1] = dissect_gal_message(gal, packet) end
  return ('%s, sequence %d'):format(#names > 0 and table.concat(names, ' + ') or 'empty packet', header.sequence)
end
