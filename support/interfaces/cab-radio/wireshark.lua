-- The frames between signalling and cab radio, and between radio and ground: 10 02, length, content, CRC, 10 03.

FAMILIES.radio = {}

local DLE, RADIO_HEADER, RADIO_TRAILER = '\16', '\16\2', '\16\3'
-- Each of header, length, CRC and trailer.
local WORD = 2
local RADIO_CONTENT_AT, RADIO_ENVELOPE = 2 * WORD, 4 * WORD
local CRC_FROM = { header = 0, length = WORD, content = RADIO_CONTENT_AT }

-- Where the frame with a header at `start` ends: false if its length leads to no trailer, nothing if it is unfinished.
local function radio_frame_stop(radio, data, start, doubling)
  local offset, length, count = start + WORD, 0, 0
  while count < WORD + length do
    local doubled = doubling and data:sub(offset + 1, offset + 1) == DLE
    offset = offset + (doubled and 2 or 1)
    if offset > #data then return nil end
    if doubled and data:sub(offset, offset) ~= DLE then return false end
    count = count + 1
    if count <= WORD then length = length * 256 + data:byte(offset) end
    if count == WORD and (length < WORD or length > radio.maxLength) then return false end
  end
  if offset + WORD > #data then return nil end
  return data:sub(offset + 1, offset + WORD) == RADIO_TRAILER and offset + WORD
end

local function radio_stop(radio, data, start)
  if data:sub(start + 1, start + WORD) ~= RADIO_HEADER then return false end
  local doubling = radio.framings[1].doubling
  local declared = radio_frame_stop(radio, data, start, doubling)
  local other = not declared and radio_frame_stop(radio, data, start, not doubling)
  if declared == false then return other end
  return declared or other or nil
end

-- The offset of the first whole frame from `from` on.
local function next_radio_frame(radio, data, from)
  repeat
    from = data:find(RADIO_HEADER, from + 1, true)
  until not from or radio_stop(radio, data, from - 1)
  return from and from - 1
end

function FAMILIES.radio.recognises(radio, data)
  local length = data:sub(1, WORD) == RADIO_HEADER and number_at(data, WORD, WORD)
  for _, known in ipairs({ radio.signalling, radio.reply }) do
    if length == size_of(known.fields) + WORD then return true end
  end
  local start = next_radio_frame(radio, data, 0)
  return start and radio_stop(radio, data, start) - start >= RADIO_ENVELOPE + size_of(radio.unknownGround.fields)
end

function FAMILIES.radio.measure(radio, data, offset, is_datagram)
  local stop = radio_stop(radio, data, offset)
  if is_datagram then return stop and radio_stop(radio, data, stop) and stop - offset end
  if stop then return stop - offset end
  -- The header of a frame that was cut short must not hold back a whole frame after it.
  local next_start = next_radio_frame(radio, data, offset + 1)
  if stop == nil then return next_start and next_start - offset end
  local found = data:find(RADIO_HEADER, offset + 2, true)
  local junk = (found and found - 1 or #data - (data:sub(-1) == DLE and 1 or 0)) - offset
  return junk > 0 and junk or nil
end

-- The frame with its doubling undone, and whether a 0x10 stood alone.
local function undouble(data, doubling)
  if not doubling or #data < 2 * WORD then return data, false end
  local inner = data:sub(WORD + 1, -WORD - 1)
  local lone = inner:gsub(DLE .. DLE, ''):find(DLE, 1, true) ~= nil
  return data:sub(1, WORD) .. inner:gsub(DLE .. DLE, DLE) .. data:sub(-WORD), lone
end

local function radio_crc(radio, plain, framing)
  local crc = crc16(radio.crcs[framing.crc], plain, CRC_FROM[framing.crcFrom], #plain - 2 * WORD)
  return framing.crcOrder == 'high-first' and crc or crc % 256 * 256 + math.floor(crc / 256)
end

local function fitting_framing(radio, data)
  if data:sub(1, WORD) ~= RADIO_HEADER or data:sub(-WORD) ~= RADIO_TRAILER then return nil end
  for _, framing in ipairs(radio.framings) do
    local plain, lone = undouble(data, framing.doubling)
    local sized = not lone and #plain >= RADIO_ENVELOPE and number_at(plain, WORD, WORD) == #plain - 3 * WORD
    if sized and number_at(plain, #plain - 2 * WORD, WORD) == radio_crc(radio, plain, framing) then return framing end
  end
end

local function radio_table(radio, content)
  local signalling, reply = size_of(radio.signalling.fields), size_of(radio.reply.fields)
  local ground = #content ~= signalling and #content ~= reply
  for _, offset in ipairs(radio.addressLengthOffsets) do ground = ground and number_at(content, offset, 1) == 4 end
  if ground then return radio.ground[number_at(content, radio.typeOffset, WORD) or -1] or radio.unknownGround end
  return #content > (signalling + reply) / 2 and radio.signalling or radio.reply
end

function FAMILIES.radio.dissect(radio, frame, pinfo)
  local framing = fitting_framing(radio, frame.data) or radio.framings[1]
  local plain, lone = undouble(frame.data, framing.doubling)
  if #plain < RADIO_ENVELOPE or (is_stream(pinfo) and plain:sub(1, WORD) ~= RADIO_HEADER) then
    frame:flag(MALFORMED, '%d bytes that are no frame', frame.stop)
    return 'no frame'
  end
  if #plain < #frame.data then frame = reader_of(tvb_of(plain, 'Without doubling'), frame.tree) end
  if framing.setting then frame:flag(READING, 'Fits the other setting "%s"', framing.setting) end
  if lone then frame:flag(MALFORMED, 'A single 0x10 where each is sent twice') end
  local crc_at, envelope = #plain - 2 * WORD, radio.envelope
  local known = radio_table(radio, plain:sub(RADIO_CONTENT_AT + 1, crc_at))
  frame:number(envelope.header, number_at(RADIO_HEADER, 0, WORD))
  frame:number(envelope.length, crc_at - WORD)
  local content = frame:within(crc_at, known.label)
  local surplus = content:left() - size_of(known.fields)
  local values = (surplus == 0 or surplus > 0 and not known.fields[#known.fields].size) and content:fields(known.fields)
  if not values then content:flag(MALFORMED, 'Expected %d bytes of content', size_of(known.fields)) end
  if values and known == radio.unknownGround then content:flag(UNKNOWN, 'Unknown service and command') end
  frame.offset = crc_at
  frame:number(envelope.crc, radio_crc(radio, plain, framing), CHECKSUM)
  frame:number(envelope.trailer, number_at(RADIO_TRAILER, 0, WORD))
  if not values then return 'no frame' end
  return values.sequence and ('%s, sequence %d'):format(known.name, values.sequence) or known.name
end
