-- The frame of T/CAMET 04011.6.

FAMILIES.ats = {}

local function opens_ats_frame(ats, data, offset)
  local marked = ats.startMarkers[number_at(data, offset, ats.header[1].size) or -1]
  return marked, number_at(data, offset + ats.typeOffset, 2) == ats.interfaceType
end

-- Away from where a frame is due, both marker and interface type have to be right.
local function next_ats_frame(ats, data, from)
  local type_bytes = string.char(math.floor(ats.interfaceType / 256), ats.interfaceType % 256)
  local found = from + ats.typeOffset
  repeat
    found = data:find(type_bytes, found + 1, true)
  until not found or opens_ats_frame(ats, data, found - 1 - ats.typeOffset)
  return found and found - 1 - ats.typeOffset
end

function FAMILIES.ats.recognises(ats, data)
  return next_ats_frame(ats, data, 0) ~= nil
end

function FAMILIES.ats.measure(ats, data, offset, is_datagram)
  local header = not is_datagram and peek(ats.header, data, offset)
  if not header then return nil end
  local marked, typed = opens_ats_frame(ats, data, offset)
  -- The last bytes of junk may be the start of a frame.
  if not marked and not typed then return (next_ats_frame(ats, data, offset) or #data - ats.typeOffset - 1) - offset end
  local size = size_of(ats.header) + header.applicationLength + size_of(ats.trailer)
  return offset + size <= #data and size or nil
end

local function explain_colour_code(ats, device, values)
  local known, code = ats.deviceTypes[values.type], values.colourCode
  if not known or #code == 0 then return end
  local range = device.tvb(device.offset - #code, #code)
  local word = number_at(ats.colourCodeBigEndian and code:reverse() or code, 0, math.min(#code, known.size), true)
  for _, state in ipairs(known.states) do
    local value = math.floor(word / 2 ^ state.firstBit) % math.floor(2 ^ state.bits)
    device.tree:add(state.field, range, value):set_generated()
  end
end

local function attach_colour_codes(ats, nodes)
  for _, node in ipairs(nodes) do
    if node.key == 'devices' then node.explain = function(...) explain_colour_code(ats, ...) end end
    attach_colour_codes(ats, node.item or {})
  end
end

for _, ats in ipairs(TABLES) do
  for _, known in pairs(ats.family == 'ats' and ats.messages or {}) do
    for _, layout in ipairs(known.layouts) do attach_colour_codes(ats, layout.fields) end
  end
end

-- The first layout, the declared one leading, that the content fills exactly.
local function fitting_layout(known, content)
  for _, layout in ipairs(known.layouts) do
    local trial = content:measuring()
    if trial:fields(layout.fields) and trial:left() == 0 and not trial.surplus then return layout end
  end
end

local function dissect_ats_message(ats, known, content)
  local layout = known.layouts[2] and fitting_layout(known, content) or known.layouts[1]
  if layout.setting then content:flag(READING, 'Fits the other reading "%s"', layout.setting) end
  local start = content.offset
  content:content(layout.fields, READING)
  if content.offset == start then content:run(ats.content, content:left()) end
end

-- Split messages: those under way, by sender and type, and what each part came to, for when it is shown again.
local unfinished, outcomes = {}, {}

function cbtc.init()
  unfinished, outcomes = {}, {}
end

-- Gives true for a part that is a message of its own, and the joined bytes for the last part of a message.
local function take_part(known, header, content, sender)
  local key = sender .. header.type
  if header.part == 1 then unfinished[key] = { parts = header.parts, whole = fitting_layout(known, content) ~= nil } end
  local message = unfinished[key]
  unfinished[key] = nil
  if not message or message.parts ~= header.parts or #message ~= header.part - 1 then return nil end
  message[header.part] = content.data:sub(content.offset + 1, content.stop)
  if header.part < header.parts then unfinished[key] = message end
  return message.whole or header.part == header.parts and table.concat(message)
end

local function dissect_ats_content(ats, header, content, pinfo)
  local known = ats.messages[header.type]
  if not known then
    content:flag(UNKNOWN, 'Packet type 0x%04X is not in Table 3', header.type)
  elseif header.parts <= 1 and header.part <= 1 then
    return dissect_ats_message(ats, known, content)
  elseif header.part == 0 or header.part > header.parts then
    content:flag(ILLEGAL, 'Part %d of %d', header.part, header.parts)
  else
    local place = pinfo.number .. ' ' .. content.offset .. ' ' .. content.data:sub(1, size_of(ats.header))
    local sender = ('%s %d %s %d '):format(tostring(pinfo.src), pinfo.src_port, tostring(pinfo.dst), pinfo.dst_port)
    if not pinfo.visited then outcomes[place] = take_part(known, header, content, sender) end
    if outcomes[place] == true then return dissect_ats_message(ats, known, content) end
    if outcomes[place] and #outcomes[place] > 0 then
      local joined = reader_of(tvb_of(outcomes[place], 'Joined message'), content.tree)
      dissect_ats_message(ats, known, joined:within(joined.stop, ('joined from %d parts'):format(header.parts)))
    end
  end
  content:run(ats.content, content:left())
end

-- Gives the name of the packet, or nothing when it is not whole.
local function dissect_ats_packet(ats, body, pinfo)
  local header = peek(ats.packetHeader, body.data, body.offset)
  local stop = header and body.offset + ats.packetHeader[1].size + header.length
  local whole = header and stop >= body.offset + size_of(ats.packetHeader) and stop <= body.stop
  local known = header and ats.messages[header.type]
  local packet = body:within(whole and stop or body.stop, known and known.label or 'unknown packet')
  body.offset = packet.stop
  packet:fields(ats.packetHeader)
  if not whole then return packet:flag(MALFORMED, 'No whole packet, whose length counts from its type to its end') end
  dissect_ats_content(ats, header, packet, pinfo)
  return known and known.name or ('packet 0x%04X'):format(header.type)
end

function FAMILIES.ats.dissect(ats, frame, pinfo)
  local marked, typed = opens_ats_frame(ats, frame.data, 0)
  local body = frame:within(math.max(0, frame.stop - size_of(ats.trailer)))
  local true_values = { applicationLength = body.stop - size_of(ats.header) }
  local is_junk = is_stream(pinfo) and not marked and not typed
  local header = not is_junk and body:fields(ats.header, true_values)
  if not header then
    frame:flag(MALFORMED, '%d bytes that are no frame', frame.stop)
    return 'no frame'
  end
  if header.startMarker ~= ats.startMarker then
    frame:flag(marked and READING or ILLEGAL, 'Expected start marker 0x%04X', ats.startMarker)
  end
  if frame.stop > ats.maxBytes then frame:flag(MALFORMED, 'Longer than %d bytes', ats.maxBytes) end
  local name, count = nil, 0
  while body:left() > 0 do name, count = dissect_ats_packet(ats, body, pinfo) or 'broken packet', count + 1 end
  if count ~= header.packetCount then frame:flag(ILLEGAL, 'Packet count %d for %d packets', header.packetCount, count) end
  frame.offset = body.stop
  frame:fields(ats.trailer)
  return ('%s, sequence %d'):format(name or 'heartbeat', header.sequence)
end
