<components xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
  <scr:component name="frozen.KerrFiber">
    <implementation class="frozen.KerrFiber"/>
    <service><provide interface="org.kerrline.api.model.Model"/></service>
  </scr:component>
  <scr:component name="frozen.Strang">
    <implementation class="frozen.Strang"/>
    <service><provide interface="org.kerrline.api.integrator.Integrator"/></service>
  </scr:component>
  <scr:component name="frozen.Tap">
    <implementation class="frozen.Tap"/>
    <service><provide interface="org.kerrline.api.element.LumpedElement"/></service>
  </scr:component>
</components>
