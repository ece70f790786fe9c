-- Registers the fields of TABLES, and reads bytes by them. Offsets count from 0, as Wireshark's do.

local cbtc = Proto('cbtc', 'CBTC')

local function expert_info(name, text, group, severity)
  return ProtoExpert.new('cbtc.' .. name, text, expert.group[group], expert.severity[severity])
end

local ILLEGAL = expert_info('illegal', 'Illegal value 非法值', 'PROTOCOL', 'ERROR')
local MALFORMED = expert_info('malformed', 'Wrong size or layout 长度或格式错误', 'MALFORMED', 'ERROR')
local CHECKSUM = expert_info('checksum', 'Wrong checksum 校验错误', 'CHECKSUM', 'ERROR')
local UNKNOWN = expert_info('unknown', 'Unknown message 未知报文', 'UNDECODED', 'WARN')
local READING = expert_info('reading', 'Fits another setting 符合另一种设置', 'PROTOCOL', 'WARN')
cbtc.experts = { ILLEGAL, MALFORMED, CHECKSUM, UNKNOWN, READING }

local function proto_field(node)
  if node.kind == 'bytes' then return ProtoField.bytes(node.filter, node.label) end
  local create = ProtoField['uint' .. (node.size > 4 and 64 or 8 * node.size)]
  local radix = not node.hex and base.DEC or node.enumerated and base.HEX or base.HEX_DEC
  return create(node.filter, node.label, radix, node.enumerated and node.names or nil)
end

local function register_fields(node, by_filter, all)
  if node.filter then
    local key = node.filter .. ' ' .. (node.size or '')
    if not by_filter[key] then
      by_filter[key] = proto_field(node)
      all[#all + 1] = by_filter[key]
    end
    node.field = by_filter[key]
  end
  for _, child in pairs(node) do
    if type(child) == 'table' then register_fields(child, by_filter, all) end
  end
  return all
end

for _, protocol in ipairs(TABLES) do
  local fields = register_fields(protocol, {}, {})
  protocol.proto = Proto(protocol.name, 'CBTC ' .. protocol.title)
  protocol.proto.fields = fields
end

-- Gives nothing beyond the end of the data.
local function number_at(data, offset, size, little)
  if offset < 0 or offset + size > #data then return nil end
  local value = 0
  for index = 1, size do value = value * 256 + data:byte(offset + (little and size + 1 - index or index)) end
  return value
end

local function size_of(nodes)
  local size = 0
  for _, node in ipairs(nodes) do size = size + (node.size or 0) end
  return size
end

-- The numbers of a fixed layout by key, or nothing when they are not all there.
local function peek(nodes, data, offset)
  local values = {}
  if offset + size_of(nodes) > #data then return nil end
  for _, node in ipairs(nodes) do
    if node.kind == 'number' then values[node.key] = number_at(data, offset, node.size, node.little) end
    offset = offset + node.size
  end
  return values
end

local function crc_table(crc)
  local entries = {}
  for byte = 0, 255 do
    local value = crc.reflected and byte or byte * 256
    for _ = 1, 8 do
      local carry = bit.band(value, crc.reflected and 1 or 0x8000) ~= 0
      value = crc.reflected and bit.rshift(value, 1) or value * 2 % 0x10000
      if carry then value = bit.bxor(value, crc.polynomial) end
    end
    entries[byte] = value
  end
  return entries
end

local function crc16(crc, data, from, stop)
  crc.entries = crc.entries or crc_table(crc)
  local value, entries, xor = crc.start, crc.entries, bit.bxor
  for index = from + 1, stop do
    local high, low = math.floor(value / 256), value % 256
    if crc.reflected then
      value = xor(high, entries[xor(low, data:byte(index))])
    else
      value = xor(low * 256, entries[xor(high, data:byte(index))])
    end
  end
  return xor(value, crc.finalXor)
end

-- A place in some bytes. Without a tree it only measures.
local Reader = {}
Reader.__index = Reader

local function reader_of(tvb, tree)
  return setmetatable({ tvb = tvb, data = tvb:raw(), offset = 0, stop = tvb:len(), tree = tree }, Reader)
end

local function tvb_of(data, title)
  return ByteArray.new(data, true):tvb(title)
end

function Reader:left()
  return self.stop - self.offset
end

function Reader:measuring()
  return setmetatable({ data = self.data, offset = self.offset, stop = self.stop }, Reader)
end

-- A reader from here to `stop`, under a heading if one is given.
function Reader:within(stop, heading)
  local part = self:measuring()
  part.tvb, part.stop, part.tree = self.tvb, stop, self.tree
  if heading and self.tree then part.tree = self.tree:add(self.tvb(self.offset, stop - self.offset), heading) end
  return part
end

function Reader:flag(info, text, ...)
  if self.tree then self.tree:add_proto_expert_info(info, text:format(...)) end
end

local function is_legal(node, value)
  for _, range in ipairs(node.legal or {}) do
    if value >= range[1] and value <= range[2] then return true end
  end
  return not node.legal
end

-- `true_value` is what a length, count or checksum has to be, and `info` what it is otherwise.
function Reader:number(node, true_value, info)
  if node.size > self:left() then return nil end
  local value = number_at(self.data, self.offset, node.size, node.little)
  self.offset = self.offset + node.size
  if not self.tree then return value end
  local range = self.tvb(self.offset - node.size, node.size)
  local item = node.little and self.tree:add_le(node.field, range) or self.tree:add(node.field, range)
  local name = node.names and node.names[value]
  if name and not node.enumerated then item:append_text(' (' .. name .. ')') end
  if node.unit and not name then item:append_text(' ' .. node.unit) end
  if node.lengthOfRest then true_value = self:left() end
  if not is_legal(node, value) then
    item:add_proto_expert_info(ILLEGAL, node.label .. ': expected ' .. node.expected)
  elseif true_value and value ~= true_value then
    local form = node.hex and '%s: expected 0x%X' or '%s: expected %d'
    item:add_proto_expert_info(info or ILLEGAL, form:format(node.label, true_value))
  end
  return value
end

-- Reads a length, and gives the offset at which what it measures ends.
function Reader:stop_after(node)
  local size = (self:number(node) or -1) - (node.alsoCounts or 0)
  return size >= 0 and size <= self:left() and self.offset + size or nil
end

local function describe_run(node, run, range)
  if node.shown == 'time' then
    local text = ('%04d-%02d-%02d %02d:%02d:%02d'):format(number_at(run, 0, 2), run:byte(3, 7))
    return #run > 7 and ('%s.%03d'):format(text, number_at(run, 7, 2)) or text
  end
  local ascii = run:match('^%z*([ -~][ -~]+)%z*$')
  if ascii or node.shown == 'text' then return '"' .. (ascii or range:string(ENC_GB18030 or ENC_ASCII)) .. '"' end
end

-- Shows the next `size` bytes, unless there are none, and gives them.
function Reader:run(node, size)
  local run = self.data:sub(self.offset + 1, self.offset + size)
  if self.tree and size > 0 then
    local range = self.tvb(self.offset, size)
    local item, text = self.tree:add(node.field, range), describe_run(node, run, range)
    if text then item:append_text(' (' .. text .. ')') end
  end
  self.offset = self.offset + size
  return run
end

function Reader:bytes(node)
  local stop = self.stop
  if node.length then stop = self:stop_after(node.length) end
  if not stop or (node.size or 0) > self:left() then return nil end
  return self:run(node, node.size or stop - self.offset)
end

function Reader:item(node)
  if node.itemLength then
    self.stop = self:stop_after(node.itemLength)
    if not self.stop then return nil end
  end
  local values = self:fields(node.item)
  if values and node.itemLength and self:left() > 0 then
    self:flag(READING, '%d bytes after the last field', self:left())
    self.offset, self.surplus = self.stop, true
  end
  if values and node.explain and self.tree then node.explain(self, values) end
  return values
end

function Reader:list(node)
  local limit = (node.countsBytes and self.stop_after or self.number)(self, node.count)
  local count = 0
  while limit and (node.countsBytes and self.offset or count) < limit do
    count = count + 1
    local item = self:within(node.countsBytes and limit or self.stop, node.label .. ' ' .. count)
    if not item:item(node) then return nil end
    if item.tree then item.tree:set_len(item.offset - self.offset) end
    self.offset, self.surplus = item.offset, self.surplus or item.surplus
  end
  return limit
end

-- Gives the values by key, or nothing when the bytes run out first. `true_values` are by key too.
function Reader:fields(nodes, true_values, info)
  local values = {}
  for _, node in ipairs(nodes) do
    values[node.key] = self[node.kind](self, node, true_values and true_values[node.key], info)
    if not values[node.key] then return nil end
  end
  return values
end

-- Fields that have to fill what is left.
function Reader:content(nodes, surplus_info)
  if not self:fields(nodes) then return self:flag(MALFORMED, 'The content ends before its last field') end
  if self:left() > 0 then self:flag(surplus_info, '%d bytes after the last field', self:left()) end
end

-- By `family` in TABLES. Each has
--   recognises(protocol, data): whether a datagram or segment is of this protocol
--   dissect(protocol, reader, pinfo): shows one frame, and gives its summary
-- and for a stream, or a datagram that may hold several frames,
--   measure(protocol, data, offset, is_datagram): the size of the next frame or junk; nothing while it is unfinished
local FAMILIES = {}

local TCP_PORT_TYPE = 2

local function is_stream(pinfo)
  return pinfo.port_type == TCP_PORT_TYPE
end

local function dissect_frame(protocol, range, pinfo, tree)
  local item = tree:add(protocol.proto, range)
  local reader = reader_of(range:tvb(), item)
  reader.root = tree
  pinfo.cols.protocol = protocol.title
  local summary = FAMILIES[protocol.family].dissect(protocol, reader, pinfo)
  item:append_text(', ' .. summary)
  return summary
end
