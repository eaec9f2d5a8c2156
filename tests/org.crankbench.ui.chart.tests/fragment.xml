<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.crankbench.ui.chart.renderers">
    <renderer id="broken" name="Broken" priority="-1" class="org.crankbench.ui.chart.BrokenRenderer"/>
  </extension>
</fragment>
