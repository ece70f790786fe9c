-- RSSP-I and RSSP-II, as far as they can be checked without a key.

-- Shows application data, and the GAL packet that it is. Gives the words to add to a summary.
local function dissect_payload(layer, frame, size, pinfo)
  local offset = frame.offset
  local payload = frame:run(layer.payload, size)
  for _, gal in ipairs(TABLES) do
    if gal.family == 'gal' and number_at(payload, 0, gal.header[1].size) == gal.interfaceType then
      return ': ' .. dissect_frame(gal, frame.tvb(offset, size), pinfo, frame.root)
    end
  end
  return ''
end

FAMILIES.rssp1 = {}

-- The kind of the frame at an offset, and its size, if it is all there.
local function rssp1_frame(layer, data, offset)
  local header = peek(layer.header, data, offset)
  local kind = header and layer.kinds[header.type]
  local body = kind and peek(kind.body, data, offset + size_of(layer.header))
  if not body then return nil end
  local payload_size = body.length and body.length - layer.codeBytes or 0
  local size = size_of(layer.header) + size_of(kind.body) + payload_size + layer.crcField.size
  if payload_size >= 0 and offset + size <= #data then return kind, size end
end

function FAMILIES.rssp1.measure(layer, data, offset)
  local _, size = rssp1_frame(layer, data, offset)
  return size
end

function FAMILIES.rssp1.recognises(layer, data)
  local _, size = rssp1_frame(layer, data, 0)
  local crc_at = size and size - layer.crcField.size
  return size and crc16(layer.crc, data, 0, crc_at) == number_at(data, crc_at, layer.crcField.size, true)
end

function FAMILIES.rssp1.dissect(layer, frame, pinfo)
  local kind = rssp1_frame(layer, frame.data, 0)
  if not kind then
    frame:flag(MALFORMED, 'No whole frame of a known type')
    return 'no frame'
  end
  local header, crc_at = frame:fields(layer.header), frame.stop - layer.crcField.size
  frame:fields(kind.body)
  local carried = dissect_payload(layer, frame, crc_at - frame.offset, pinfo)
  frame:number(layer.crcField, crc16(layer.crc, frame.data, 0, crc_at), CHECKSUM)
  return ('%s, counter %d%s'):format(kind.name, header.counter, carried)
end

FAMILIES.rssp2 = {}

-- The size that a sound ALE header announces; false and the defect for an unsound one; nothing for half a header.
local function ale_size(layer, data, offset)
  local header = peek(layer.header, data, offset)
  if not header then return nil end
  local header_size = size_of(layer.header)
  local checksum = crc16(layer.crc, data, offset, offset + header_size - layer.header[#layer.header].size)
  if header.checksum ~= checksum and header.type < layer.firstKeepAliveType then return false, CHECKSUM end
  local size = layer.header[1].size + header.length
  if size < header_size or size > header_size + layer.maxBodyBytes then return false, MALFORMED end
  return size
end

function FAMILIES.rssp2.measure(layer, data, offset)
  local size = ale_size(layer, data, offset)
  if size == false then return #data - offset end
  return size and offset + size <= #data and size or nil
end

function FAMILIES.rssp2.recognises(layer, data)
  return ale_size(layer, data, 0) and layer.packets[peek(layer.header, data, 0).type] ~= nil
end

local function dissect_sai(layer, message, pinfo)
  local known = layer.sai[number_at(message.data, message.offset, 1)]
  local surplus = known and message:left() - size_of(known.fields)
  if not known or surplus < 0 or (surplus > 0 and not known.carriesData) then
    message:flag(MALFORMED, 'No whole SAI message of a known type')
    return 'unreadable DT'
  end
  local values = message:fields(known.fields)
  return ('%s, SN %d%s'):format(known.name, values.sn, dissect_payload(layer, message, surplus, pinfo))
end

-- The kind of MASL PDU that fills a packet from an offset on, if its type and size agree.
local function masl_kind(layer, data, offset)
  local first = number_at(data, offset, 1)
  local pdu = first and layer.pdus[math.floor(first / 2) % 16]
  local surplus = pdu and #data - offset - pdu.leastBytes
  return pdu and (surplus == 0 or (surplus > 0 and pdu.name == 'DT')) and pdu or nil
end

function FAMILIES.rssp2.dissect(layer, packet, pinfo)
  local size, defect = ale_size(layer, packet.data, 0)
  if size ~= packet.stop then
    packet:flag(defect or MALFORMED, 'No whole ALE packet with a sound checksum and length')
    return 'no packet'
  end
  local known = layer.packets[packet:fields(layer.header).type]
  if not known then return 'unknown packet' end
  local pdu = masl_kind(layer, packet.data, packet.offset + size_of(known.fields))
  if not pdu or not known.carries[pdu.name] then
    if known.name == 'DI' then return 'release without a reason' end
    packet:flag(MALFORMED, 'No whole PDU of a kind that a %s carries', known.name)
    return 'malformed PDU'
  end
  packet:fields(known.fields)
  local direction = packet:fields(pdu.fields).header % 2
  if pdu.direction and direction ~= pdu.direction then packet:flag(ILLEGAL, 'Wrong direction flag in %s', pdu.name) end
  local summary = pdu.name
  if pdu.name == 'DT' then
    local message = packet:within(packet.stop - layer.mac.size, 'SAI')
    message.root, packet.offset = packet.root, message.stop
    summary = dissect_sai(layer, message, pinfo)
  end
  packet:run(layer.mac, packet:left())
  return summary
end
