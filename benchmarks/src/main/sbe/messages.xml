<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="dev.inlay.benchmarks.sbe" id="1" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint32" maxValue="65535"/>
      <type name="numInGroup" primitiveType="uint32" maxValue="2147483647"/>
    </composite>
  </types>
  <sbe:message name="Code" id="1">
    <group name="ops" id="1">
      <field name="kind" id="2" type="int8"/>
      <field name="a" id="3" type="int8"/>
      <field name="b" id="4" type="int8"/>
      <field name="c" id="5" type="int8"/>
      <field name="imm" id="6" type="int32"/>
    </group>
  </sbe:message>
  <sbe:message name="Trades" id="2">
    <group name="rows" id="1">
      <field name="id" id="2" type="int64"/>
      <field name="time" id="3" type="int64"/>
      <field name="price" id="4" type="int32"/>
      <field name="quantity" id="5" type="int16"/>
      <field name="purchase" id="6" type="int8"/>
    </group>
  </sbe:message>
</sbe:messageSchema>
