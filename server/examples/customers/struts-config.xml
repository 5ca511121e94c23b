<?xml version="1.0" encoding="UTF-8"?>
<struts-config>
  <action-mappings>
    <action path="/customerlistload">
      <forward name="success" path="/customerlist.jsp"/>
    </action>
    <action path="/customerload">
      <forward name="success" path="/customer.jsp"/>
      <forward name="failure" path="/customerlistload.do" redirect="true"/>
    </action>
    <action path="/customersave">
      <forward name="success" path="/customer.jsp"/>
      <forward name="failure" path="/customer.jsp"/>
    </action>
  </action-mappings>
</struts-config>
