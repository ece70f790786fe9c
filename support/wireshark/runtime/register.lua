-- Finds the protocols in UDP and TCP, and cuts what they carry into frames.

local function dissect_all(protocol, tvb, pinfo, tree)
  local data, measure = tvb:raw(), FAMILIES[protocol.family].measure
  local is_datagram = not is_stream(pinfo)
  local may_wait = not is_datagram and pinfo.can_desegment > 0 and #data == tvb:reported_len()
  local offset, summaries = 0, {}
  while offset < #data do
    local size = measure and measure(protocol, data, offset, is_datagram)
    if not size and measure and may_wait then
      pinfo.desegment_offset, pinfo.desegment_len = offset, DESEGMENT_ONE_MORE_SEGMENT
      break
    end
    size = size or #data - offset
    if offset == 0 then tree:add(cbtc, tvb()):set_hidden() end
    summaries[#summaries + 1] = dissect_frame(protocol, tvb(offset, size), pinfo, tree)
    offset = offset + size
  end
  if #summaries > 0 then pinfo.cols.info = table.concat(summaries, '; ') end
  return #data
end

for _, protocol in ipairs(TABLES) do
  function protocol.proto.dissector(tvb, pinfo, tree)
    return dissect_all(protocol, tvb, pinfo, tree)
  end
end

for _, transport in ipairs({ 'udp', 'tcp' }) do
  cbtc:register_heuristic(transport, function(tvb, pinfo, tree)
    local data = tvb:raw()
    for _, protocol in ipairs(TABLES) do
      if protocol[transport] and FAMILIES[protocol.family].recognises(protocol, data) then
        -- From here on, frames between these two ports are shown however wrong they are.
        pinfo.conversation = protocol.proto
        dissect_all(protocol, tvb, pinfo, tree)
        return true
      end
    end
    return false
  end)
  for _, protocol in ipairs(TABLES) do DissectorTable.get(transport .. '.port'):add_for_decode_as(protocol.proto) end
end
