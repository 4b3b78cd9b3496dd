<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Add-SolarColumn</command:name>
      <maml:description>
        <maml:para>Copies a log or a weather file, with the Sun's position and light added to each row.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>SolarColumn</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads a delimited file that has a time on each row, and writes a copy with more columns. The numbers are those of Get-SolarPosition and Get-ClearSkyInsolation. The site, the air and the surface may be typed, or change from row to row in columns of the file. A result whose name is taken gets the prefix Solar.

Each line keeps its own bytes, and the new cells follow the file's delimiter, decimal mark and encoding. A bad row keeps its line, with empty new cells and an error. The file streams on every core, so it may be of any size.

The copy appears whole or not at all. A terminating error, a full disk or Ctrl+C leaves any old file as it was.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-SolarColumn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Measured</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="sk">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="h">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DeltaT</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dut1</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEquationOfTime</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pressure</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hectopascals</command:parameterValue>
          <dev:type>
            <maml:name>Hectopascals</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Celsius</command:parameterValue>
          <dev:type>
            <maml:name>Celsius</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Transmissivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod380</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod500</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PrecipitableWater</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ozone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ForwardScattering</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-SolarColumn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Measured</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="sk">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="h">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DeltaT</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dut1</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEquationOfTime</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pressure</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hectopascals</command:parameterValue>
          <dev:type>
            <maml:name>Hectopascals</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Celsius</command:parameterValue>
          <dev:type>
            <maml:name>Celsius</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Transmissivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod380</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod500</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PrecipitableWater</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ozone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ForwardScattering</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is 0.2; fresh snow is about 0.8. It lights a tilted surface, and in the Bird model the sky too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0. It does not lower the horizon: for a mast or a summit, give -ObserverHeight where the cmdlet has it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aod380</maml:name>
        <maml:description>
          <maml:para>For Bird: the aerosol optical depth at 380 nm, from 0 to 10. The default is 0.15.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">OpticalDepth</command:parameterValue>
        <dev:type>
          <maml:name>OpticalDepth</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aod500</maml:name>
        <maml:description>
          <maml:para>For Bird: the aerosol optical depth at 500 nm, from 0 to 10. The default is 0.1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">OpticalDepth</command:parameterValue>
        <dev:type>
          <maml:name>OpticalDepth</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisAzimuth</maml:name>
        <maml:description>
          <maml:para>The direction of a single-axis tracker's axis, in degrees clockwise from north. The default is 180.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisTilt</maml:name>
        <maml:description>
          <maml:para>The slope of a single-axis tracker's axis, in degrees. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026 and the decimal mark, where the rows do not.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DeltaT</maml:name>
        <maml:description>
          <maml:para>TT minus UT1, in seconds. The default follows the observed values, 69.2 s in 2026, with a smooth extension.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Seconds</command:parameterValue>
        <dev:type>
          <maml:name>Seconds</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Destination</maml:name>
        <maml:description>
          <maml:para>The file to write. It may be the source, unless a logger is still writing to that. It is text like the source, and is packed if its name ends in .gz; a name such as out.xlsx is refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dut1</maml:name>
        <maml:description>
          <maml:para>UT1 minus UTC, in seconds, as the IERS publishes it, or Observed for the bundled table, which runs from 1962-01-01 to 2026-09-09 and gives 0 and a warning outside. Leaving it at 0 can cost 13 arcseconds, far more than the model does.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Seconds</command:parameterValue>
        <dev:type>
          <maml:name>Seconds</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark: a name such as windows-1250, a code page's number, or an Encoding. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FileTimeZone</maml:name>
        <maml:description>
          <maml:para>The clock that the file's times are really in, over any zone or offset that it states: a name, an offset or Auto. A named zone follows its summer time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a file that is read-only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ForwardScattering</maml:name>
        <maml:description>
          <maml:para>For Bird: the share of the light scattered by aerosols that goes on downward, from 0.5 to 1. The default is 0.85.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroundCoverageRatio</maml:name>
        <maml:description>
          <maml:para>A row's width over the distance between rows, from 0 to 1. With -RowShade it spaces the rows. Above 0, a single-axis tracker backtracks: it turns away from a low Sun so as not to shade the next row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction[]</command:parameterValue>
        <dev:type>
          <maml:name>Fraction[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>The names of all the columns, such as Date, Time, GHI, for a file that has none or no usable ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="h">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Says that each time stands for a span of this length, as in a weather file: with -Interval 1h -Stamp End, 13:00 is the hour from 12:00. Irradiance is then the mean over the span, and angles are for the middle of its sunlit part. A record can give IntervalStart and IntervalEnd instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, for every row: a number, or text such as 33.9 S. It beats the file's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>For Ineichen: the haziness of the air, from 1 to 15. The default is 3; 2 is very clear, and 6 hazy. Climate takes the site's usual one for the time of year.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, for every row: a number, or text such as 105.2 W. It beats the file's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxAngle</maml:name>
        <maml:description>
          <maml:para>How far a tracker turns from rest, in degrees. The default is 90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Measured</maml:name>
        <maml:description>
          <maml:para>Takes the light on the surface from the file's own GHI, DNI and DHI in place of a clear sky, and offers those three, completed, as properties.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>The clear-sky model: Ineichen (the default), Bird or Bonan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBacktrack</maml:name>
        <maml:description>
          <maml:para>Makes a single-axis tracker follow the Sun all the way, into the shadow of the next row. Give -RowShade to count that shadow.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists, even with -Force.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoEquationOfTime</maml:name>
        <maml:description>
          <maml:para>Takes the mean Sun's hour angle in place of the true one, as simple climate models do. EquationOfTime is then 0.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ozone</maml:name>
        <maml:description>
          <maml:para>For Bird: the ozone column in cm, from 0 to 1. The default is 0.3, which is 300 Dobson units.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Centimetres</command:parameterValue>
        <dev:type>
          <maml:name>Centimetres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to read. A wildcard must match one file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: one town such as Berlin or 'Portland, OR', or a pasted pair. It brings its altitude and its zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place</command:parameterValue>
        <dev:type>
          <maml:name>Place</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PrecipitableWater</maml:name>
        <maml:description>
          <maml:para>For Bird: the water vapour column in cm, from 0 to 10. The default is 1.5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Centimetres</command:parameterValue>
        <dev:type>
          <maml:name>Centimetres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pressure</maml:name>
        <maml:description>
          <maml:para>The air pressure at the site, in hPa. The default is the standard atmosphere at -Altitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hectopascals</command:parameterValue>
        <dev:type>
          <maml:name>Hectopascals</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results to add, named as in the rows of Get-SolarPosition and Get-ClearSkyInsolation; * is a wildcard. The default is Elevation, Azimuth and Insolation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowShade</maml:name>
        <maml:description>
          <maml:para>Makes the surface an inner row among endless ones on level ground, so that the next row shades it. It needs -GroundCoverageRatio.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skip</maml:name>
        <maml:description>
          <maml:para>How many lines to pass over first, where those above the table are taken for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Lines</command:parameterValue>
        <dev:type>
          <maml:name>Lines</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="sk">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light reaches a tilted surface: HayDavies (the default), in which part of it comes from around the Sun; Perez, which brightens the horizon too; or Isotropic, in which it comes evenly from the whole sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way the surface faces, in degrees clockwise from north or as a compass point. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Temperature</maml:name>
        <maml:description>
          <maml:para>The air temperature in degrees Celsius, for refraction. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Celsius</command:parameterValue>
        <dev:type>
          <maml:name>Celsius</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The surface's angle from level, in degrees: 0 is level and 90 a wall.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone of times that have no offset: an IANA or Windows name, an offset such as +05:45, or Auto for the zone at each row's site. The default is the file's, then the place's, then the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tracker</maml:name>
        <maml:description>
          <maml:para>Turns the surface to follow the Sun: SingleAxis or DualAxis. It stands in for -Tilt and -SurfaceAzimuth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Transmissivity</maml:name>
        <maml:description>
          <maml:para>For Bonan: the share of the beam that passes straight down through 1013.25 hPa of air, from 0 to 1. The default is 0.7.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The copy, for -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A named weather format, such as TMY3 or PVGIS, is read as Import-SolarWeather reads it. One with no row of names, such as EPW, is refused: pipe Import-SolarWeather to Get-SolarPosition -PassThru and Export-Csv.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The Sun beside a log ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content log.csv 'time,power', '2026-06-21T09:00Z,2870', '2026-06-21T12:00Z,3920'
Add-SolarColumn log.csv -Destination out.csv -Latitude 45 -Longitude 5 -Property Elevation, Azimuth, Global
Get-Content out.csv</dev:code>
        <dev:remarks>
          <maml:para>Global is what a clear sky would give.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Hourly means, in place ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content hours.csv 'Zeit;Leistung', '21.06.2026 05:00;1,5', '21.06.2026 06:00;96,2'
Add-SolarColumn hours.csv hours.csv -Place Berlin -Interval 1h -Stamp End -PassThru | Get-Content</dev:code>
        <dev:remarks>
          <maml:para>The times are Berlin's, and each ends its hour. Insolation is the hour's mean, and the angles are for its sunlit part.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A GPS track ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content track.csv 'time,lat,lon,ele', '2026-06-21T08:00Z,45.83,6.87,3840', '2026-06-21T11:30Z,45.83,6.86,4806'
Add-SolarColumn track.csv sun.csv -Property Azimuth, DirectNormal -PassThru | Import-Csv</dev:code>
        <dev:remarks>
          <maml:para>Each row has a site and an altitude of its own.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Measured light on a roof ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content station.csv 'time,GHI', '2026-06-21T10:00Z,610', '2026-06-21T11:00Z,845'
Add-SolarColumn station.csv roof.csv -Place Lyon -Measured -Tilt 35 -SurfaceAzimuth SW -Property Tilted, DNI -PassThru | Import-Csv</dev:code>
        <dev:remarks>
          <maml:para>GHI is split into its direct and diffuse parts, and those are put on the roof.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-InsolationChart</command:name>
      <maml:description>
        <maml:para>Draws rows, a series, a grid or orbits as an SVG file or an HTML page.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>InsolationChart</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Picks the chart from what varies in the input:

- Hours of a day give the day's curve, with its peak marked. For Get-SolarPosition they give the Sun's path, with any skyline and obstacles.
- Days, times, months or Kyear give a line for each place, orbit or setting.
- Latitudes give a profile, with a line for each day or mean.
- Latitudes and days or months, more than 8 of each, give labelled contours with polar night shaded.
- Latitudes and longitudes at one time give a map.
- Totals from Measure-Insolation give bars. Totals for many tilts and azimuths give contours, with the best surface marked.
- More than a month of weather gives a carpet: a cell of colour for each hour of each day.

An Anomaly, and any other property with negative values, gets a scale that runs from blue to red with zero in the middle.

The name's ending picks the format: .svg, or .html for a page that loads nothing else. The file appears whole or not at all, and an error leaves any old file as it was.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-InsolationChart</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Pixels</command:parameterValue>
          <dev:type>
            <maml:name>Pixels</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Pixels</command:parameterValue>
          <dev:type>
            <maml:name>Pixels</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-InsolationChart</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Pixels</command:parameterValue>
          <dev:type>
            <maml:name>Pixels</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Pixels</command:parameterValue>
          <dev:type>
            <maml:name>Pixels</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a file that is read-only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>In pixels, from 200 to 10000. The default is 540, and more for a sun path or for three panels and up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pixels</command:parameterValue>
        <dev:type>
          <maml:name>Pixels</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to draw: rows, series, grids or orbits, and any horizon or obstacles to draw with them. A bad item gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Line, Profile, Contour, SunPath, Map, Bar, Carpet, Orientation or Sunlit, in place of the chart that the input suggests. For the hours of a year at one place, Contour and Carpet draw the hour against the day, and Sunlit the share of direct sunlight that passes the shade, by month and hour.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to write, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists, even with -Force.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground, from where the obstacles of -Obstacle are seen. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>Obstacles to draw on the Sun's path, with their names: those of New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys, or files. They take the place of any that the rows were computed for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, ending in .svg or .html, in a folder that exists. An old file is replaced.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>What to draw, such as DayLength or Sunrise, Sunset. Properties of one unit share a panel. The default is the main result of the cmdlet that made the input.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>Takes the place of the title that says what is drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>In pixels, from 200 to 10000. The default is 900, or 700 for a sun path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pixels</command:parameterValue>
        <dev:type>
          <maml:name>Pixels</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Rows, series, grids and orbits, also after a job, JSON or Import-Csv; the result of Import-SolarIrradiance; a horizon; obstacles.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The subtitle names the clear-sky model and the pressure only for rows that come straight from Get-ClearSkyInsolation. For rows from a file or a job, add Model and Pressure properties.

Rows remember the skyline and the obstacles that they were computed for. A grid does not, nor do rows from a file or a job, so give those to the chart with -Horizon and -Obstacle.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A clear day ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 40.01 -105.27 -Altitude 1650 -Date 2026-06-21 -Step 5m -TimeZone America/Denver |
    Export-InsolationChart day.svg</dev:code>
        <dev:remarks>
          <maml:para>The subtitle names the place, the date, the model and the pressure.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Latitude against the day of the year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation '-90..90' -DayOfYear '1..365' -AsGrid | Export-InsolationChart year.html</dev:code>
        <dev:remarks>
          <maml:para>Rows give the same chart, and a grid gives it sooner.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The solstices and the annual mean ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>@(Get-DailyInsolation '-90..90' -SolarLongitude 90, 270) + @(Get-MeanInsolation '-90..90') |
    Export-InsolationChart profiles.svg</dev:code>
        <dev:remarks>
          <maml:para>Rows of several cmdlets can share a chart. Any that do not fit it are left out, with a warning.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The Sun's path through a year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition 52.52 13.405 -Date 2026-01-01 -End 2026-12-31 -Step 20m -TimeZone Europe/Berlin -AsGrid |
    Export-InsolationChart sky.svg -Kind SunPath -Title 'The sky over Berlin'</dev:code>
        <dev:remarks>
          <maml:para>It shows the highest, the lowest and a middle path, and the analemma of each hour.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: The world at an instant ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition '-90..90 by 2' '-180..180 by 2' -Time 2026-06-21T12:00Z -AsGrid | Export-InsolationChart world.svg</dev:code>
        <dev:remarks>
          <maml:para>The night side is shaded.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: The Milankovitch cycles ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-800..0' | Export-InsolationChart cycles.svg</dev:code>
        <dev:remarks>
          <maml:para>Eccentricity, obliquity and the precession index get a panel each.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: The last interglacial against today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-MeanInsolation '-90..90 by 2' -Monthly -Orbit (Get-Orbit -Kyear -127) -RelativeTo (Get-Orbit -Kyear 0) |
    Export-InsolationChart lig.svg</dev:code>
        <dev:remarks>
          <maml:para>Red months had more sunlight than today, and blue ones less.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 8: The Sun's path over a skyline ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition Innsbruck -Date 2026-06-21, 2026-12-21 -Step 10m -Horizon 25, 22, 6, 12, 18, 14, 4, 20 |
    Export-InsolationChart valley.svg</dev:code>
        <dev:remarks>
          <maml:para>What the skyline hides is grey.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 9: Months as bars, and the year as a carpet ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$roof = Get-ClearSkyInsolation Berlin -Date 2026-01-01 -End 2026-12-31 -Step 1h -Tilt 35
$roof | Measure-Insolation -By Month | Export-InsolationChart months.svg
$roof | Export-InsolationChart carpet.svg -Kind Carpet</dev:code>
        <dev:remarks>
          <maml:para>Rows of Import-SolarWeather and Get-SurfaceInsolation give a carpet without -Kind.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 10: The best way to face ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation Sydney -Date 2026-06-21 -Daily -Tilt '0..90 by 10' -SurfaceAzimuth '0..360 by 30' |
    Export-InsolationChart yield.svg</dev:code>
        <dev:remarks>
          <maml:para>The best surface of those given is marked.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 11: What a barn hides, and when ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$barn = New-SolarObstacle Building -Name Barn -Bearing SW -Distance 12 -Width 15 -Height 9
$roof = Get-ClearSkyInsolation Berlin -Date 2026-01-01 -End 2026-12-31 -Step 30m -Tilt 35 -ObserverHeight 2 -Obstacle $barn
$roof | Export-InsolationChart barn.svg -Kind SunPath
$roof | Export-InsolationChart sunlit.svg -Kind Sunlit</dev:code>
        <dev:remarks>
          <maml:para>The first chart has the barn's outline over the Sun's paths. The second gives the percentage of direct sunlight that arrives in each month and hour.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Show-InsolationChart</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Start-InsolationExplorer</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-InsolationGrid</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-InsolationGrid</command:name>
      <maml:description>
        <maml:para>Writes grids, or rows that form one, to a CSV or NetCDF file, and maps also to GeoTIFF.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>InsolationGrid</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Saves a large result for another program, such as xarray, CDO or a spreadsheet. Pipe in a cmdlet with -AsGrid, and end the name in .csv or .nc. Rows work too, if there is one for every combination of time and place.

Several piped grids go into one file, each as it comes, so a job larger than memory can go slice by slice. They must have the same properties and the same kind of time axis, such as dates or days of the year.

A CSV file has a line for each cell, in UTF-8, with ISO 8601 times and numbers at full precision in every culture. Its grids may differ in site and orbit, and its lines pipe back into the cmdlets.

A NetCDF file is in the classic 64-bit-offset format and follows the CF conventions. Means carry cell_methods and bounds. Grids of one site and orbit must follow each other in time without overlap. Grids that differ only in Kyear lie along a kyear dimension, and single sites with the same times along a station dimension.

A map from Get-InsolationMap keeps its georeference in .tif, .nc and .csv. Piped parts of one map are joined.

The file appears whole or not at all. A terminating error, a full disk or Ctrl+C leaves any old file as it was.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-InsolationGrid</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-InsolationGrid</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a file that is read-only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The grids, or the rows. Anything else, or a grid that does not fit the first, ends the command and writes nothing.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to write, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists, even with -Force.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, ending in .csv or .nc, or for a map in .tif, in a folder that exists. An old file is replaced. A * or ? must match exactly one file, and brackets are part of the name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Grids or rows from Get-SolarPosition, Get-DailyInsolation, Get-MeanInsolation or Get-ClearSkyInsolation, also after a job, a remote session or Import-Clixml.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>In a CSV file, a name that starts with =, +, - or @ gets an apostrophe in front, so that a spreadsheet does not run it as a formula.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Daily insolation for xarray ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation '-90..90 by 1' -DayOfYear '1..365' -AsGrid | Export-InsolationGrid insolation.nc</dev:code>
        <dev:remarks>
          <maml:para>The file holds Insolation(day_of_year, lat).

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Many sites in one CSV file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Get-SolarPosition -Date 2026-06-21 -AsGrid | Export-InsolationGrid solstice.csv -PassThru</dev:code>
        <dev:remarks>
          <maml:para>Each site gives a grid, and each line has its site's name, place and zone.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A long run, a year at a time ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>2021..2025 | ForEach-Object {
    Get-SolarPosition 52.52 13.405 -Time "$_-01-01" -End "$_-12-31" -Step 10m -TimeZone UTC -AsGrid -ErrorAction Stop
} | Export-InsolationGrid berlin.nc</dev:code>
        <dev:remarks>
          <maml:para>Each year is written before the next is computed. -ErrorAction Stop makes sure that no file is left with a year missing.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A series of past orbits ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-100..0 by 5' | Get-DailyInsolation '-90..90 by 5' -SolarLongitude '0..345 by 15' -AsGrid |
    Export-InsolationGrid ice-age.nc</dev:code>
        <dev:remarks>
          <maml:para>The file holds Insolation(kyear, solar_longitude, lat).

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Stations ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation Berlin, Nairobi, Tokyo -Date 2026-01-01 -End 2026-12-31 -AsGrid | Export-InsolationGrid towns.nc</dev:code>
        <dev:remarks>
          <maml:para>The file holds Insolation(time, station).

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SolarReport</command:name>
      <maml:description>
        <maml:para>Writes one HTML page on the sunlight of some roofs or walls, for a client or a neighbour.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>SolarReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The page needs no network, reads on a phone, and prints on A4 or Letter. It begins with each surface's year in kWh/m2, what shade costs it, and how near it is to the best tilt and bearing. The months, the Sun's path among the obstacles, the loss to each of those and the hours in the sun follow. It ends with what the figures rest on, and the commands that give them.

Pipe in the weather of one site. Several years give their mean year. With a site and no weather, the figures are for a clear sky, and the page says at the top that clouds are left out.

The file is written whole or not at all.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SolarReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Surface</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Record[]</command:parameterValue>
          <dev:type>
            <maml:name>Record[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SolarReport</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Surface</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Record[]</command:parameterValue>
          <dev:type>
            <maml:name>Record[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is the row's Albedo, or 0.2; fresh snow is about 0.8.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0. It does not lower the horizon: for a mast or a summit, give -ObserverHeight where the cmdlet has it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisAzimuth</maml:name>
        <maml:description>
          <maml:para>The way a single-axis tracker's axis points, in degrees clockwise from north or as a compass point. The default is 180.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisTilt</maml:name>
        <maml:description>
          <maml:para>The slope of a single-axis tracker's axis, in degrees from 0 to 90. It slopes down toward -AxisAzimuth. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a file that is read-only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroundCoverageRatio</maml:name>
        <maml:description>
          <maml:para>A tracker row's width over the distance between rows, from 0 to 1. Above 0, a single axis turns back at a low Sun so that no row shades the next. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction[]</command:parameterValue>
        <dev:type>
          <maml:name>Fraction[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The weather of one site, as rows or as a series. Or one site, for its clear sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north of the one site. A town or a pasted pair in its position is taken as -Place. With piped weather, it replaces the weather's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>For a site's clear sky: the haziness from 1 to 15, or Climate for the usual one in each month. The default is 3.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to write, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east of the one site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxAngle</maml:name>
        <maml:description>
          <maml:para>The most that a single axis turns either way, or that a dual axis tilts, in degrees. The default is 90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBacktrack</maml:name>
        <maml:description>
          <maml:para>Makes a single-axis tracker follow the Sun all the way, into the shadow of the next row. Give -RowShade to count that shadow.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists, even with -Force.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, ending in .html, in a folder that exists. An old file is replaced.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: one town, such as Freiburg, or a pasted pair. It brings its name, its altitude and its zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowShade</maml:name>
        <maml:description>
          <maml:para>Makes the surface an inner row among endless ones on level ground, so that the next row shades it. It needs -GroundCoverageRatio.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4.5. It adds the kWh that fall on the whole surface, and lets an obstacle shade a part of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light is spread over the sky: HayDavies (the default), in which part of it comes from around the Sun; Perez, which also brightens or darkens the horizon; or Isotropic, in which it comes evenly from the whole sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Surface</maml:name>
        <maml:description>
          <maml:para>Up to 100 records or hashtables, each with a Name, a Tilt and a SurfaceAzimuth, and any other parameter of a surface or its shade, such as Size. What you type holds for all, and beats their records.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Record[]</command:parameterValue>
        <dev:type>
          <maml:name>Record[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way that the surface faces: degrees clockwise from north, or a compass point such as SW. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>Degrees from level: 90 is a wall. A list gives a surface for each.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The clock of the months and hours: a zone's name, an offset, or Auto. The default is the weather's, or else the site's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the page. The default names the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tracker</maml:name>
        <maml:description>
          <maml:para>SingleAxis or DualAxis, in place of -Tilt and -SurfaceAzimuth. At night a single axis rests at Rotation 0, and a dual axis lies level.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Weather from Get-SolarWeather or Import-SolarWeather, with rows of at most three hours; or a site.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The loss to an obstacle is what the surface would gain without that one. Of more than twelve obstacles, the smaller ones count together.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A town's roofs ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather Freiburg | Export-SolarReport roof.html -Surface (Import-Csv roofs.csv) -Obstacle neighbours.csv</dev:code>
        <dev:remarks>
          <maml:para>roofs.csv has the columns Name, Tilt and SurfaceAzimuth, and may have Size.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: One roof under a clear sky ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Export-SolarReport roof.html Freiburg -Tilt 35 -SurfaceAzimuth SW -Size 8, 4.5 -Title 'Mill Lane 4'</dev:code>
        <dev:remarks>
          <maml:para>Real totals are lower, often by a quarter.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Two sides of a house, and a tree ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$sides = @{ Name = 'East side'; SurfaceAzimuth = 'E' }, @{ Name = 'West side'; SurfaceAzimuth = 'W' }
$oak = New-SolarObstacle Tree -Name Oak -Bearing 240 -Distance 12 -Width 10 -Height 18
Export-SolarReport house.html Graz -Surface $sides -Tilt 40 -ObserverHeight 6 -Obstacle $oak</dev:code>
        <dev:remarks>
          <maml:para>The typed tilt and height hold for both.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-OptimalTilt</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-ClearSkyInsolation</command:name>
      <maml:description>
        <maml:para>Gets the sunshine that reaches level ground or a tilted surface under a cloudless sky.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>ClearSkyInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells the most sunshine that a site can expect: the global, direct and diffuse irradiance on a day without clouds. Add -Tilt for a panel, a roof or a wall, and -Daily for each day's energy. With no time it answers for now, and for a -Date it goes through that day hour by hour. It is no forecast: for real weather, use Get-SurfaceInsolation.

-Model chooses among three models, each with its own settings. A setting of another model gives a warning.

- Ineichen, the default: Ineichen and Perez (2002). It takes -LinkeTurbidity.
- Bird: Bird and Hulstrom (1981). It takes -Aod380, -Aod500, -PrecipitableWater, -Ozone, -ForwardScattering and -Albedo.
- Bonan: the textbook model of Ecological Climatology, which has no refraction. It takes -Transmissivity.

A piped record can bring its own surface and air, in columns such as Tilt, Albedo, Pressure and LinkeTurbidity. Bird also reads a broadband Aod, which some rows of Import-SolarWeather have.

Shade falls on the surface only: it lowers Tilted, while Global, DirectNormal and Diffuse are those of the open sky. All are exactly 0 while the Sun is down. The manual's accuracy.md compares the models with measurements.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-ClearSkyInsolation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Daily</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Transmissivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod380</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aod500</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">OpticalDepth</command:parameterValue>
          <dev:type>
            <maml:name>OpticalDepth</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PrecipitableWater</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ozone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Centimetres</command:parameterValue>
          <dev:type>
            <maml:name>Centimetres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ForwardScattering</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pressure</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hectopascals</command:parameterValue>
          <dev:type>
            <maml:name>Hectopascals</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Celsius</command:parameterValue>
          <dev:type>
            <maml:name>Celsius</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is 0.2; fresh snow is about 0.8. It lights a tilted surface, and in the Bird model the sky too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aod380</maml:name>
        <maml:description>
          <maml:para>For Bird: the aerosol optical depth at 380 nm, from 0 to 10. The default is 0.15.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">OpticalDepth</command:parameterValue>
        <dev:type>
          <maml:name>OpticalDepth</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aod500</maml:name>
        <maml:description>
          <maml:para>For Bird: the aerosol optical depth at 500 nm, from 0 to 10. The default is 0.1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">OpticalDepth</command:parameterValue>
        <dev:type>
          <maml:name>OpticalDepth</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Gives one object with flat arrays in place of rows, which is far quicker for large jobs. The numbers and their order are the same. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisAzimuth</maml:name>
        <maml:description>
          <maml:para>The way a single-axis tracker's axis points, in degrees clockwise from north or as a compass point. The default is 180.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisTilt</maml:name>
        <maml:description>
          <maml:para>The slope of a single-axis tracker's axis, in degrees from 0 to 90. It slopes down toward -AxisAzimuth. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Daily</maml:name>
        <maml:description>
          <maml:para>Gives each day's energy and peak in place of instants, within 0.1% of a sum over every second. A -Time then stands for its date.</maml:para>
          <maml:para>The day runs from one local mean midnight to the next, so it holds one sunrise and its sunset in any zone. Under the midnight Sun, that can differ a little from the date on the clock. With -DayOfYear, -SolarLongitude or the Bonan orbit, the declination stays fixed all day. On another planet the day is its own solar day.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ForwardScattering</maml:name>
        <maml:description>
          <maml:para>For Bird: the share of the light scattered by aerosols that goes on downward, from 0.5 to 1. The default is 0.85.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroundCoverageRatio</maml:name>
        <maml:description>
          <maml:para>A row's width over the distance between rows, from 0 to 1. With -RowShade it spaces the rows. Above 0, a single-axis tracker backtracks: it turns away from a low Sun so as not to shade the next row. A list or a range gives a surface for each spacing.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction[]</command:parameterValue>
        <dev:type>
          <maml:name>Fraction[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north. It shades the surface, which is level unless a tilt or a tracker is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Says that each time stands for a span of this length, as in a weather file: with -Interval 1h -Stamp End, 13:00 is the hour from 12:00. Irradiance is then the mean over the span, and angles are for the middle of its sunlit part. A record can give IntervalStart and IntervalEnd instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>For Ineichen: the haziness of the air, from 1 to 15, or Climate for the usual one at the place in each month, from Remund et al. (2003). The default is 3; 2 is very clear, and 6 hazy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxAngle</maml:name>
        <maml:description>
          <maml:para>The most that a single axis turns either way, or that a dual axis tilts, in degrees. The default is 90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>The clear-sky model: Ineichen (the default), Bird or Bonan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBacktrack</maml:name>
        <maml:description>
          <maml:para>Makes a single-axis tracker follow the Sun all the way, into the shadow of the next row. Give -RowShade to count that shadow.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres from the ground on which obstacles stand up to the middle of the surface. The default is 0. With a raster as -Horizon, it counts from that surface, and the default is 2. Without either it changes no light.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ozone</maml:name>
        <maml:description>
          <maml:para>For Bird: the ozone column in cm, from 0 to 1. The default is 0.3, which is 300 Dobson units.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Centimetres</command:parameterValue>
        <dev:type>
          <maml:name>Centimetres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PrecipitableWater</maml:name>
        <maml:description>
          <maml:para>For Bird: the water vapour column in cm, from 0 to 10. The default is 1.5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Centimetres</command:parameterValue>
        <dev:type>
          <maml:name>Centimetres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pressure</maml:name>
        <maml:description>
          <maml:para>The air pressure at the site in hPa, not reduced to sea level. The default is Earth's standard atmosphere at -Altitude, with a warning on another planet. On Earth it may be from a quarter of that up to 1100; elsewhere, anything from 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hectopascals</command:parameterValue>
        <dev:type>
          <maml:name>Hectopascals</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>With -AsGrid, what to compute: any of a row's results. The default is Global, or Energy with -Daily; for several surfaces, a tracker or a skyline it is Tilted or TiltedEnergy. With -PassThru, the results to add.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowShade</maml:name>
        <maml:description>
          <maml:para>Makes the surface an inner row among endless ones on level ground, so that the next row shades it. It needs -GroundCoverageRatio.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light is spread over the sky: HayDavies (the default), in which part of it comes from around the Sun; Perez, which also brightens or darkens the horizon; or Isotropic, in which it comes evenly from the whole sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>The hour that a sundial would show, with 12 at solar noon. It goes with -Date, -DayOfYear or -SolarLongitude, and needs no longitude. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way the surface faces: degrees clockwise from north, a compass point such as SW, a list or a range. The default is toward the equator: 180 on it and north of it, and 0 south of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Temperature</maml:name>
        <maml:description>
          <maml:para>The air temperature in degrees Celsius. The default is 10. It affects only refraction.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Celsius</command:parameterValue>
        <dev:type>
          <maml:name>Celsius</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The slope of the surface in degrees: 0 is level, 90 a wall and 180 face down. A list, or a range such as '0..90 by 10', gives a result for each. Without a tilt, a tracker or a skyline, the surface's properties are null.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tracker</maml:name>
        <maml:description>
          <maml:para>SingleAxis or DualAxis, in place of -Tilt and -SurfaceAzimuth. At night a single axis rests at Rotation 0, and a dual axis lies level.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Transmissivity</maml:name>
        <maml:description>
          <maml:para>For Bonan: the share of the beam that passes straight down through 1013.25 hPa of air, from 0 to 1. The default is 0.7.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with any of the shared parameters or the site's conditions as properties, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.ClearSkyInsolation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place and time, then:

- Global: W/m2 on level ground
- DirectNormal: W/m2 of beam on a surface that faces the Sun
- Diffuse: W/m2 of skylight on level ground
- Tilted: W/m2 of beam, skylight and reflected light on the tilted surface
- TopOfAtmosphere: W/m2 on a level surface above the air. It has no refraction, so Global can exceed it at sunrise
- AirMass: the light's path over the vertical one, not scaled by pressure; null at night, and 0 then in a grid
- AngleOfIncidence: degrees between the surface's normal and the Sun as the model sees it; over 90 when the Sun is behind
- Zenith: degrees, without refraction
- ApparentElevation: degrees, with refraction
- Azimuth: degrees clockwise from north
- SolarTime: hours, 12 at solar noon
- SolarLongitude: degrees from the March equinox
- IntervalStart, IntervalEnd: the span of which the fluxes are means, or null
- Tilt, SurfaceAzimuth: how the surface stands, in degrees
- Rotation: degrees about a single axis, right-handed, so negative in the morning for an axis toward the south; otherwise null
- Shaded: whether the Sun is down, or hidden from over half of the surface
- TiltedDirect, TiltedDiffuse, TiltedReflected: the parts of Tilted from the beam, the sky and the ground
- Tracker, AxisTilt, AxisAzimuth, MaxAngle, GroundCoverageRatio: the tracker, so that a row that is piped onward keeps it
- SunlitFraction: the share of the beam that arrives, over the row's whole interval; 0 at night and with the Sun behind the plane
- SkyView: the share of an even sky's light that arrives
- TiltedUnshaded: W/m2 that the surface would get on open ground
- SunlitShare: the share of the row's time for which half of the beam or more arrives</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.ClearSkyDay</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Daily. The place and date, then:

- Energy: kWh/m2 on level ground
- TiltedEnergy: kWh/m2 on the tilted surface
- Peak: the day's highest Global, in W/m2
- SolarLongitude: degrees from the March equinox
- Tilt, SurfaceAzimuth, or the tracker's properties: the surface
- TiltedUnshadedEnergy, ShadeLoss: the surface's kWh/m2 on open ground, and the share of that which shade takes</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. $grid['Global'] is a flat array of doubles, $grid['Latitude'] is an axis, and Axes, Shape, Properties and CellCount describe it. Tilt, SurfaceAzimuth and GroundCoverageRatio are its last axes, each where there are several.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: What a panel should be getting now ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation Denver -Tilt 30</dev:code>
        <dev:remarks>
          <maml:para>Tilted is the irradiance on a panel that slopes 30 degrees toward the equator.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The textbook curve of a day ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 40 -Date 2025-06-22 -SolarTime (0..23) -Model Bonan -Orbit Bonan -Pressure 1013.25</dev:code>
        <dev:remarks>
          <maml:para>Gives 961.268 W/m2 at noon. Solar time needs no longitude.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Five tilts through a year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 48.14 11.58 -Date 2026-01-01 -End 2026-12-31 -Tilt '20..60 by 10' -Daily | Measure-Insolation</dev:code>
        <dev:remarks>
          <maml:para>Adds up each tilt's kWh/m2 over a year with no clouds. Get-OptimalTilt finds the best.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Roofs with their own slopes ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>'Name,Latitude,Longitude,Tilt,SurfaceAzimuth', 'East roof,52.1,5.2,35,90', 'South wall,52.1,5.2,90,180' |
    ConvertFrom-Csv | Get-ClearSkyInsolation -Date 2026-03-20 -Daily</dev:code>
        <dev:remarks>
          <maml:para>Each record gives its own surface.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A year of minutes as one grid ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$grid = Get-ClearSkyInsolation 40 -105 -Date 2026-01-01 -End 2026-12-31 -Step 1m -TimeZone UTC -AsGrid
[Linq.Enumerable]::Max($grid['Global'])</dev:code>
        <dev:remarks>
          <maml:para>Computes 525,600 values without making a row for each, and finds the brightest minute.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Insolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-DailyInsolation</command:name>
      <maml:description>
        <maml:para>Gets the daily mean sunlight above the atmosphere, and the length of the day.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>DailyInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells how much sunlight a level surface above the atmosphere gets in a day: the mean in W/m2, and the total in kWh/m2. Only the latitude or a town is needed, and the default day is today. For the light on the ground, use Get-ClearSkyInsolation -Daily.

As in textbooks, the Sun keeps one declination and distance all day, and is up while its centre is above 0 degrees, without refraction. So DayLength is some minutes shorter than the almanac's, which Get-SolarDay gives.

For a -Date, the Sun is that of local mean noon at -Longitude, or at longitude 0 if you give none. If there is a time zone, it is the noon nearest to 12:00 in that zone. For a -Time, it is the Sun of that instant.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-DailyInsolation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RelativeTo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site in metres. It is passed through, and changes nothing above the atmosphere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Gives one object with flat arrays in place of rows, which is far quicker for large jobs. The numbers and their order are the same. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It only decides when noon is on a -Date, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>With -AsGrid, what to compute: any result but DayLength and DayType, and by default Insolation. With -PassThru, what to add to each record: by default what the table shows. To choose columns otherwise, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RelativeTo</maml:name>
        <maml:description>
          <maml:para>An orbit to compare with, such as (Get-Orbit -Kyear 0). The results gain Anomaly: the insolation minus that of this orbit, at the same latitude and time of year. A -SolarConstant holds for both.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with columns named like the parameters, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.DailyInsolation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place and time, then:

- Insolation: W/m2, the mean over the whole day
- Energy: kWh/m2 in that day
- SolarFlux: W/m2 on a surface that faces the Sun
- SolarLongitude, Declination: degrees
- Distance: au
- SunriseHourAngle: degrees, from 0 in polar night to 180 in polar day
- DayLength, DaylightHours: the time that the Sun is up
- DayType: Normal, PolarDay or PolarNight
- CosZenith: the mean cosine of the zenith angle over the whole day
- CosZenithSunlit: the same over the hours of daylight
- CosZenithWeighted: the same, weighted by insolation
- ZenithWeighted: the angle of that cosine, and 90 in polar night
- Anomaly: with -RelativeTo, Insolation less that of the reference orbit
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. $grid['Insolation'] is a flat array of doubles, $grid['Latitude'] is an axis, and Axes, Shape, Properties and CellCount describe it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>On another planet Energy is that of one of its own solar days, and DayLength and DaylightHours are in Earth's hours.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation 42.65</dev:code>
        <dev:remarks>
          <maml:para>Only the latitude is needed.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A list of sites to a file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Get-DailyInsolation -Date 2026-06-21 | Export-Csv solstice.csv</dev:code>
        <dev:remarks>
          <maml:para>Gives one named row for each site.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The same numbers as climlab ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation 45 -DayOfYear 1, 181 -Orbit Climlab</dev:code>
        <dev:remarks>
          <maml:para>Gives 123.953 and 482.356 W/m2.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Every latitude and day as one grid ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$grid = Get-DailyInsolation '-90..90 by 0.5' -DayOfYear '1..365' -AsGrid
$grid.Shape</dev:code>
        <dev:remarks>
          <maml:para>The grid has 365 days by 361 latitudes.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A climate model's February ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation 45 -Date 2026-02-01 -End 2026-02-30 -Calendar 360Day</dev:code>
        <dev:remarks>
          <maml:para>Every month of this calendar has 30 days. CalendarDate holds the date as text.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-MeanInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-InsolationMap</command:name>
      <maml:description>
        <maml:para>Sums the sunlight on every cell of an elevation raster, under a clear sky or piped weather.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>InsolationMap</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a map on the raster's own cells, in the shade of the terrain: TiltedEnergy in kWh/m2 on each cell's slope, SunlitHours, SkyView, and Slope and Aspect in degrees. A year takes little longer than a day.

With nothing piped, the sky is clear from -Date to -End, and each cell has that of its own latitude and altitude. Piped weather, as rows or a series, is summed whole and is the same for every cell. A warning comes if it is from far away, has gaps, or has been shaded by terrain already.

$map['SunlitHours'] is flat, row by row from the top, with NaN for a void. Pipe the map to Export-InsolationGrid for GeoTIFF, NetCDF or CSV, or to Export-InsolationChart.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-InsolationMap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Terrain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Path[]</command:parameterValue>
          <dev:type>
            <maml:name>Path[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bounds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Coordinates[]</command:parameterValue>
          <dev:type>
            <maml:name>Coordinates[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Level</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxDistance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Crs</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">EpsgCode</command:parameterValue>
          <dev:type>
            <maml:name>EpsgCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Unit</command:parameterValue>
          <dev:type>
            <maml:name>Unit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is the weather's own, or else 0.2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bounds</maml:name>
        <maml:description>
          <maml:para>West, south, east and north, in the raster's own x and y or in degrees. The map has the cells whose centres lie within, and terrain outside still casts shade. Parts that are piped together into a file or a chart are joined.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Coordinates[]</command:parameterValue>
        <dev:type>
          <maml:name>Coordinates[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Crs</maml:name>
        <maml:description>
          <maml:para>The EPSG code of the raster's coordinate system, such as 3007 or EPSG:32632, where the file has none or a wrong one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EpsgCode</command:parameterValue>
        <dev:type>
          <maml:name>EpsgCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>The first date of a clear sky, or a list of dates, such as 2026-06-21. The default is today.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times of piped records are written, as a .NET format such as 'dd.MM.yy HH:mm'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last date, which is included.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightUnit</maml:name>
        <maml:description>
          <maml:para>The unit of the raster's heights, over what the file states: m, ft, ftUS, dm, cm or mm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Unit</command:parameterValue>
        <dev:type>
          <maml:name>Unit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The weather of one site: a series, or rows with a time and GHI, or DNI with DHI. Without a site, it is taken to be from the middle of the raster.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Says that each time stands for a span of this length, as in a weather file: with -Interval 1h -Stamp End, 13:00 is the hour from 12:00. Irradiance is then the mean over the span, and angles are for the middle of its sunlit part. A record can give IntervalStart and IntervalEnd instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Level</maml:name>
        <maml:description>
          <maml:para>Gives TiltedEnergy and SkyView for a level plane at each cell, in place of the cell's own slope.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>The haze of the Ineichen model, from 1 to 15, or Climate for the usual one at the place in each month. The default is 3.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxDistance</maml:name>
        <maml:description>
          <maml:para>How far beyond -Bounds terrain is read, in metres or as 5km. The default is 100 km.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>The clear sky: Ineichen (the default), Bird or Bonan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>What the map holds, of TiltedEnergy, SunlitHours, SkyView, Slope and Aspect. The default is all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Terrain</maml:name>
        <maml:description>
          <maml:para>The elevation raster: GeoTIFF, SRTM .hgt or ESRI ASCII, also in a zip or gzip. A folder, a pattern or a list of tiles acts as one raster, and only the tiles in reach are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Path[]</command:parameterValue>
        <dev:type>
          <maml:name>Path[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone of piped times that name none, such as Europe/Berlin, +01:00 or Auto. A clear sky's dates need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a piped column, over what its name says: @{ GHI = 'kW/m2' }.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Weather, as rows or a series.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Terrain.InsolationMap</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The map, with Georeference, Shape, Properties, Light, Days and ValueAt(). It survives a job and Export-Clixml.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>terrain.md in the manual has the formats, the limits, the method and its accuracy.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A clear year, for a GIS ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-InsolationMap -Terrain N42E001.hgt -Date 2026-01-01 -End 2026-12-31 | Export-InsolationGrid year.tif</dev:code>
        <dev:remarks>
          <maml:para>The GeoTIFF has the raster's georeference, and a band for each property.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Winter sunshine, as a picture ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-InsolationMap N42E001.hgt -Date 2026-12-21 -Bounds 1.4, 42.45, 1.65, 42.65 -Property SunlitHours |
    Export-InsolationChart winter.svg</dev:code>
        <dev:remarks>
          <maml:para>Mountains outside the bounds still cast their shade.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The value at one place ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$map = Get-InsolationMap N42E001.hgt -Date 2026-06-21 -Level
$map.ValueAt('TiltedEnergy', 42.52, 1.51)</dev:code>
        <dev:remarks>
          <maml:para>This is the day's energy on level ground there.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Roofs under real weather ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather Gothenburg -NoHorizon -AsSeries | Get-InsolationMap -Terrain roofs.tif | Export-InsolationChart roofs.svg</dev:code>
        <dev:remarks>
          <maml:para>-NoHorizon keeps PVGIS from counting the hills, which the map does itself.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarHorizon</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-InsolationGrid</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-InsolationChart</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-MeanInsolation</command:name>
      <maml:description>
        <maml:para>Gets the mean insolation above the atmosphere over a year, a season or each month, at a latitude or for the globe.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>MeanInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells how much sunlight a latitude gets above the atmosphere, on average over a year. For part of the year, give one of these:

- -Monthly, for each of the twelve months
- -FromDayOfYear and -ToDayOfYear, or -FromSolarLongitude and -ToSolarLongitude, for a season
- -CaloricSummer, for the sunnier half of the year
- -Threshold, for the days above some W/m2

The ends of a season are moments, not whole days: January is from day 1 to day 32. From day 335 to day 60 runs over New Year.

The mean is an integral over time, not a sum of days. So parts of days count, and polar night costs no accuracy.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-MeanInsolation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Global</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FromDayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day</command:parameterValue>
          <dev:type>
            <maml:name>Day</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ToDayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day</command:parameterValue>
          <dev:type>
            <maml:name>Day</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FromSolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ToSolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaloricSummer</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Monthly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MonthKind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">MonthKind</command:parameterValue>
          <dev:type>
            <maml:name>MonthKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RelativeTo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Gives one object with flat arrays in place of rows, which is far quicker for large jobs. The numbers and their order are the same. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The months of -Monthly. For a climate model's NoLeap or 360Day, the orbit is scaled to that year, with the March equinox at noon on 21 March. Gregorian, the default, and Julian give the months of a mean year, with the equinox at day 80.0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaloricSummer</maml:name>
        <maml:description>
          <maml:para>Covers the half of the year in which every day is sunnier than any in the other half. In the tropics that may be two separate spells.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as de-DE, that settles numbers like 1,361.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FromDayOfYear</maml:name>
        <maml:description>
          <maml:para>The start of a span, in the climate modellers' calendar, in which the March equinox is day 80.0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day</command:parameterValue>
        <dev:type>
          <maml:name>Day</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FromSolarLongitude</maml:name>
        <maml:description>
          <maml:para>The start of a span, in degrees from the March equinox. Northern spring is from 0 to 90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Global</maml:name>
        <maml:description>
          <maml:para>Takes the mean over the whole planet, in place of -Latitude.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MonthKind</maml:name>
        <maml:description>
          <maml:para>What a month is on a past orbit, whose seasons have other lengths. With FixedLength, the default, September is the same days after the March equinox as today, as in a climate model. With FixedAngle, it is the same part of the orbit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">MonthKind</command:parameterValue>
        <dev:type>
          <maml:name>MonthKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Monthly</maml:name>
        <maml:description>
          <maml:para>Gives a mean for each of the twelve months. All latitudes come for January, then for February, and so on.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>With -AsGrid, what to compute, of Insolation, Energy, Days and Anomaly: by default Insolation, and Anomaly if there is a -RelativeTo. With -PassThru, what to add to each record.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RelativeTo</maml:name>
        <maml:description>
          <maml:para>An orbit to compare with, such as (Get-Orbit -Kyear 0). The results gain Anomaly: the insolation minus that of this orbit, at the same latitude and time of year. A -SolarConstant holds for both.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The flux at the semi-major axis, in W/m2. The default is the orbit's. A dated series is refused, since these means belong to no particular year.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>Counts only the days whose insolation exceeds this many W/m2, with all of their energy. With a season, it counts such days within that season.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ToDayOfYear</maml:name>
        <maml:description>
          <maml:para>The end of the span that starts at -FromDayOfYear.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day</command:parameterValue>
        <dev:type>
          <maml:name>Day</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ToSolarLongitude</maml:name>
        <maml:description>
          <maml:para>The end of the span that starts at -FromSolarLongitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An orbit, a latitude, or a record with Latitude and perhaps Name, Orbit, Kyear and SolarConstant.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.MeanInsolation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The name and the latitude, which is null for the globe, then:

- Insolation: the mean in W/m2, or null where no day passes the threshold
- Energy: the total in kWh/m2
- Days: how many of the planet's solar days it covers, or for a month, of the calendar's days
- Month, Calendar: with -Monthly, the month from 1 to 12, and the calendar if one was given
- Anomaly: with -RelativeTo, Insolation less that of the reference orbit</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. Its axes are Month and Latitude, where each applies. A mean of no days is NaN there.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For Earth the means use the fixed elements of the year 2000, as -DayOfYear does in the other cmdlets.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Annual means ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-MeanInsolation -Latitude '0..90 by 15'
Get-MeanInsolation -Global</dev:code>
        <dev:remarks>
          <maml:para>The equator gets 2.4 times as much as a pole.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A winter ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-MeanInsolation -Latitude 70 -FromDayOfYear 335 -ToDayOfYear 60</dev:code>
        <dev:remarks>
          <maml:para>Covers December to February, through the polar night.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The caloric summer through a glacial cycle ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-130..0 by 10' | Get-MeanInsolation -Latitude 65 -CaloricSummer</dev:code>
        <dev:remarks>
          <maml:para>Gives Milankovitch's measure: the sunniest half of each year.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Summer energy above a threshold ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear -21, -10, 0 | Get-MeanInsolation -Latitude 65 -Threshold 275</dev:code>
        <dev:remarks>
          <maml:para>Energy is the summer energy of Huybers (2006). Multiply it by 0.0036 for GJ/m2.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: The last interglacial against today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-MeanInsolation '-90..90 by 2' -Monthly -Calendar NoLeap -Orbit (Get-Orbit -Kyear -127) -RelativeTo (Get-Orbit -Kyear 0) |
    Export-InsolationChart lig.svg</dev:code>
        <dev:remarks>
          <maml:para>Draws the anomaly by latitude and month.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarSeason</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-OptimalTilt</command:name>
      <maml:description>
        <maml:para>Finds the tilt and azimuth of the fixed plane that gets the most light.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>OptimalTilt</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Piped weather rows give one answer for each site, from all its rows. A site alone gives the answer for a year without clouds, which favours a steeper tilt than real weather does. Tilts run from level to a wall, and are found to 0.01 degrees.

The light is that of Get-SurfaceInsolation, summed as Measure-Insolation does.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-OptimalTilt</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Month</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Month[]</command:parameterValue>
          <dev:type>
            <maml:name>Month[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is the row's Albedo, or 0.2; fresh snow is about 0.8.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0. It does not lower the horizon: for a mast or a summit, give -ObserverHeight where the cmdlet has it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroundCoverageRatio</maml:name>
        <maml:description>
          <maml:para>For -RowShade, a row's width over the distance between rows, from 0 to 1. A list or a range gives the best plane for each spacing.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction[]</command:parameterValue>
        <dev:type>
          <maml:name>Fraction[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h, for rows without IntervalStart and IntervalEnd. It needs -Stamp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>For a site's clear sky: the haziness from 1 to 15, or Climate for the usual one in each month. The default is 3.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>For a site's clear sky: Ineichen (the default), Bird or Bonan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Month</maml:name>
        <maml:description>
          <maml:para>The months that count, as numbers from 1 to 12 or English names. The default is all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Month[]</command:parameterValue>
        <dev:type>
          <maml:name>Month[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres from the ground on which obstacles stand up to the middle of the surface. The default is 0. With a raster as -Horizon, it counts from that surface, and the default is 2. Without either it changes no light.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowShade</maml:name>
        <maml:description>
          <maml:para>Makes the surface an inner row among endless ones on level ground, so that the next row shades it. It needs -GroundCoverageRatio.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light is spread over the sky: HayDavies (the default), in which part of it comes from around the Sun; Perez, which also brightens or darkens the horizon; or Isotropic, in which it comes evenly from the whole sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way the plane must face: degrees clockwise from north or a compass point. A list gives a result for each. Without it, the azimuth is found too. A site's record can give it, and a weather row's is not used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone of the rows' times and months. The default is the row's, or the offset of its time, or the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A weather row with a site, a time, and GHI or both DNI and DHI; a series of such rows; or a record with only a site.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.OptimalTilt</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The site, then:

- Tilt, SurfaceAzimuth: degrees; null where there is no light
- TiltedEnergy: kWh/m2 on that plane
- GainOverFlat: how much more that is than level ground gets in the same shade; 0.16 is 16%
- Days: how many days of data counted
- GroundCoverageRatio: the spacing, with -RowShade</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>docs/roofs.md takes a roof from a weather file to monthly totals. For units, signs and time, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A year without clouds ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-OptimalTilt 48.14 11.58</dev:code>
        <dev:remarks>
          <maml:para>Finds both the tilt and the azimuth.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Winter on a given bearing ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-OptimalTilt 48.14 11.58 -SurfaceAzimuth SW -Month Nov, Dec, Jan, Feb</dev:code>
        <dev:remarks>
          <maml:para>Only the tilt is searched.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Rows of weather, with a mountain in the east ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 47.27 11.39 -Date 2026-01-01 -End 2026-12-31 -LinkeTurbidity Climate |
    Get-OptimalTilt -SkyModel Perez -Horizon 5, 35, 10, 5</dev:code>
        <dev:remarks>
          <maml:para>The best plane turns to the west. Rows of Import-SolarWeather go in the same way.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Insolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-Orbit</command:name>
      <maml:description>
        <maml:para>Gets a built-in orbit, or the orbit of Earth at a time in the past or the future.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>Orbit</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives an orbit to compute with: pipe it into another cmdlet, or give it as -Orbit. The built-in ones are Earth, Mars, and Climlab, InsolationJl and Bonan, which reproduce those models.

-Kyear -21 gives Earth's orbit 21,000 years ago. It comes from one of three published solutions:

- Berger1978: -1,000 to 1,000 kyr from 1950. It is built in, and is the default.
- BergerLoutre1991: -5,000 to 0 kyr from 1950, from the file orbit91.
- La2004: -51,000 to 21,000 kyr from 2000, from INSOLN.LA2004.BTL.ASC and INSOLP.LA2004.BTL.ASC.

For the last two, run Install-OrbitalSolution once, or give their files as -Path. Their tables have a row for each kyr, and are interpolated smoothly between rows. A time outside a solution's span is an error, before any output.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-Orbit</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kyear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Millennia[]</command:parameterValue>
          <dev:type>
            <maml:name>Millennia[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Solution</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SolutionName</command:parameterValue>
          <dev:type>
            <maml:name>SolutionName</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Path[]</command:parameterValue>
          <dev:type>
            <maml:name>Path[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Piped names, numbers of kyr, or records with Kyear and perhaps Solution. A row of another cmdlet gives the orbit that it was computed for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kyear</maml:name>
        <maml:description>
          <maml:para>Thousands of years from the solution's epoch, negative in the past: a number, a list, or a range such as '-800..0 by 0.5'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Millennia[]</command:parameterValue>
        <dev:type>
          <maml:name>Millennia[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>One or more built-in orbits. Wildcards are allowed, and the default is all of them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The publisher's files, or a folder that holds them under their published names. They may be gzipped, and have any line ends, a byte-order mark, and D or E exponents. A file that is cut short, lacks rows or holds another solution is refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Path[]</command:parameterValue>
        <dev:type>
          <maml:name>Path[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Solution</maml:name>
        <maml:description>
          <maml:para>Berger1978, BergerLoutre1991 or La2004. The default is the one that -Path holds, and otherwise Berger1978.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SolutionName</command:parameterValue>
        <dev:type>
          <maml:name>SolutionName</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A name, a number of kyr, or a record.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Orbits.Orbit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An orbit, which cannot be changed:

- Name: the built-in orbit or the solution
- Kyear: thousands of years from the solution's epoch
- Eccentricity
- Obliquity: degrees
- PerihelionLongitude: the Sun's longitude at perihelion in degrees, 283 today
- PrecessionIndex: the eccentricity times the sine of that longitude, negative today
- SemiMajorAxis: au
- SolarConstant: W/m2 at the semi-major axis
- DaysPerYear, SolarDay: the planet's own solar days in an orbit, and the length of one
- Method: Exact or Series
- Epoch, MeanAnomalyAtEpoch: where the planet is at one instant</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Both published tables give the perihelion as 101 to 103 degrees today; PerihelionLongitude has 180 added.

A past orbit takes its solar constant, year and day from Earth. Compare such orbits by -SolarLongitude, since a day of the year slides against the seasons. A row that went through a file finds its orbit again from its Orbit and Kyear, provided that the solution is built in or installed.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The built-in orbits ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit</dev:code>
        <dev:remarks>
          <maml:para>Lists all five with their elements.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The Last Glacial Maximum and the mid-Holocene ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear -21, -6</dev:code>
        <dev:remarks>
          <maml:para>The past is negative.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The Milankovitch curve ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-800..0 by 1' | Get-DailyInsolation -Latitude 65 -SolarLongitude 90</dev:code>
        <dev:remarks>
          <maml:para>Gives the insolation of the June solstice at 65 N through the ice ages of 800,000 years.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A table that you already have ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-3300..-3000 by 0.5' -Solution La2004 -Path ./tables</dev:code>
        <dev:remarks>
          <maml:para>Reads the files in a folder, gzipped or not.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Install-OrbitalSolution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-MeanInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-OrbitalDistance</command:name>
      <maml:description>
        <maml:para>Gets the distance to the Sun, and where the planet is on its orbit.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>OrbitalDistance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells how far away the Sun is, centre to centre, and how strong its light is at that distance. It needs no place. The default is today, and a -Date is taken at local mean noon.

For Earth, dates and times use the precise ephemeris, which includes the pull of the Moon and the planets. MeanAnomaly and TrueAnomaly are those of the mean orbit, which leaves that pull out.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-OrbitalDistance</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TrueAnomaly</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It only decides when noon is on a -Date, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TrueAnomaly</maml:name>
        <maml:description>
          <maml:para>Degrees from perihelion, in place of a time. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with columns named like the parameters, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.OrbitalDistance</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The time, then:

- Distance, DistanceKm: au and kilometres
- SolarFlux: W/m2 on a surface that faces the Sun
- MeanAnomaly, TrueAnomaly: degrees from perihelion
- SolarLongitude: degrees from the March equinox
- Declination: degrees
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For the instants of perihelion and aphelion use Get-SolarSeason.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-OrbitalDistance</dev:code>
        <dev:remarks>
          <maml:para>Gives the distance in au and in kilometres.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Through a year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-OrbitalDistance -Date 2026-01-01 -End 2026-12-31 -Step 30d</dev:code>
        <dev:remarks>
          <maml:para>Earth is nearest to the Sun in early January.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Perihelion and aphelion of Mars ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-OrbitalDistance -TrueAnomaly 0, 180 -Orbit Mars</dev:code>
        <dev:remarks>
          <maml:para>The flux differs by 45% between them.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarSeason</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarDay</command:name>
      <maml:description>
        <maml:para>Gets sunrise, noon, sunset, the twilights and the length of the day, in one row for each date.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarDay</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A row describes the solar day, from midnight to midnight by the Sun, whose noon is nearest 12:00 on the date in -TimeZone. So a sunset just after the clock's midnight stays with its day. For the events of a calendar date, use Get-SunEvent. With no date it gives today.

An event that does not happen is $null, and the other columns still come. A day that lacks its sunrise or its sunset is a PolarDay if the Sun is up for most of it, and otherwise a PolarNight.

Where no zone is given, a -Time takes its date from its own offset, or else from the machine's zone, if that clock is within four hours of the site's solar time. If neither is, it stands for the solar day that holds it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarDay</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. It does not lower the horizon: for the view from a summit, give -Elevation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Elevation</maml:name>
        <maml:description>
          <maml:para>The elevation of the Sun's centre at sunrise and sunset, in degrees and without refraction. The default is -0.8333, or 50 minutes of arc below the horizon. The twilights do not move.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from one date to the next, in whole days. The default is 1d.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way that the surface faces: degrees clockwise from north, or a point such as SW. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The tilt of one surface, in degrees: 0 is level and 90 a wall. The Sun then counts only while it lights half of that surface or more. A piped record's Tilt counts only with -Size.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants, each of which stands for its date in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with Latitude and Longitude, and perhaps Name, TimeZone, Date or Time. Any row of this module with a place will do.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarDay</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place, the Date, and the Time if one gave the date, then:

- Sunrise, Sunset: the first rising and the last setting of the solar day
- SolarNoon: when the hour angle is 0
- DayLength, DaylightHours: the time that the Sun is up in the solar day
- DayType: Normal, PolarDay or PolarNight
- NoonElevation: degrees, without refraction
- SunriseAzimuth, SunsetAzimuth: degrees clockwise from north
- CivilDawn, CivilDusk: the Sun at -6 degrees
- NauticalDawn, NauticalDusk: at -12 degrees
- AstronomicalDawn, AstronomicalDusk: at -18 degrees
- SunlitHours: the time that the Sun is seen, or lights half of the surface. With -Horizon, -Obstacle or -Tilt, Sunrise is its first appearance and Sunset its last disappearance
- HorizonElevation: the -Elevation that was given, against which PolarDay and PolarNight then count
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarDay 52.52 13.405 | Format-List</dev:code>
        <dev:remarks>
          <maml:para>Shows every column, in the machine's time zone.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The start of the midnight sun ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarDay 69.65 18.96 -Date 2026-05-15 -End 2026-05-19 -TimeZone Europe/Oslo</dev:code>
        <dev:remarks>
          <maml:para>Tromso's last sunset comes after midnight, and the table marks it with "next".

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The time until sunset ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$day = Get-SolarDay 40.71 -74.01 -TimeZone America/New_York
if ((Get-Date) -lt $day.Sunset) { New-TimeSpan -End $day.Sunset } else { 'The Sun has set.' }</dev:code>
        <dev:remarks>
          <maml:para>The times compare with Get-Date as instants, whatever their zone. PowerShell cannot subtract one from Get-Date, so for the time since, write [datetimeoffset]::Now - $day.Sunset or New-TimeSpan -Start $day.Sunset.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The longest days among some sites ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Get-SolarDay -Date 2026-12-21 |
    Sort-Object DayLength -Descending | Select-Object -First 20</dev:code>
        <dev:remarks>
          <maml:para>Each record gives its own Name, Latitude, Longitude and TimeZone.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A town, on its own clocks ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarDay Berlin, Tokyo</dev:code>
        <dev:remarks>
          <maml:para>

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: In a valley ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarDay Innsbruck -Date 2026-12-21 -Horizon 20, 12, 4, 10, 14, 12, 5, 15 | Select-Object Sunrise, Sunset, SunlitHours</dev:code>
        <dev:remarks>
          <maml:para>The skyline's elevations are for north, north-east, east and so on.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Sunshine on a terrace ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarDay Berlin -Date 2026-03-21 -Obstacle @{ Kind = 'Building'; Bearing = 'SW'; Distance = 8; Width = 12; Height = 9 }</dev:code>
        <dev:remarks>
          <maml:para>SunlitHours leaves out the time for which the house hides the Sun.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Daylight</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarHorizon</command:name>
      <maml:description>
        <maml:para>Finds the skyline of a site in an elevation raster, or fetches it from PVGIS.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarHorizon</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives the skyline that terrain makes around a site, with a point at each degree from true north. Pass it as -Horizon to other cmdlets, or pipe it to Export-InsolationChart. -Horizon also takes the raster itself, where the defaults will do.

The ground is bilinear between the centres of the cells, on the curved Earth. A warning comes where the raster ends so near that the skyline may be too low, and where its datum can move the site by more than a cell. A site outside the raster or on a void gives an error.

The result is a record of its site too, with the elevations as text in Horizon. So it pipes into other cmdlets, also after Export-Csv and Import-Csv.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarHorizon</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Terrain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Path[]</command:parameterValue>
          <dev:type>
            <maml:name>Path[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Source</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxDistance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Crs</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">EpsgCode</command:parameterValue>
          <dev:type>
            <maml:name>EpsgCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Unit</command:parameterValue>
          <dev:type>
            <maml:name>Unit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Uri</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Uri</command:parameterValue>
          <dev:type>
            <maml:name>Uri</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Crs</maml:name>
        <maml:description>
          <maml:para>The EPSG code of the raster's coordinate system, such as 3007 or EPSG:32632, where the file has none or a wrong one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EpsgCode</command:parameterValue>
        <dev:type>
          <maml:name>EpsgCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times of piped records are written, as a .NET format such as 'dd.MM.yy HH:mm'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Asks the service again, although its answer is kept.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightUnit</maml:name>
        <maml:description>
          <maml:para>The unit of the raster's heights, over what the file states: m, ft, ftUS, dm, cm or mm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Unit</command:parameterValue>
        <dev:type>
          <maml:name>Unit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxDistance</maml:name>
        <maml:description>
          <maml:para>How far terrain counts, in metres or as 30km. The default is 100 km.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres from the raster's surface up to the eye or the panel. The default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives your piped records back, each with its Horizon after its own columns. -Property chooses other results.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, such as Horizon, GroundHeight. The default is Horizon.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Source</maml:name>
        <maml:description>
          <maml:para>PVGIS fetches the skyline from that service, in place of -Terrain. It sends the site's coordinates, and keeps the answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Terrain</maml:name>
        <maml:description>
          <maml:para>The elevation raster: GeoTIFF, SRTM .hgt or ESRI ASCII, also in a zip or gzip. A folder, a pattern or a list of tiles acts as one raster, and only the tiles in reach are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Path[]</command:parameterValue>
        <dev:type>
          <maml:name>Path[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>How long to wait for the service, such as 30s.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a piped column, over what its name says: @{ Altitude = 'ft' }.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Uri</maml:name>
        <maml:description>
          <maml:para>Another base address for the service, such as a mirror's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Uri</command:parameterValue>
        <dev:type>
          <maml:name>Uri</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Sites: records with a Latitude and a Longitude, or a Place.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SiteHorizon</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The site, its GroundHeight in metres, and the skyline: Azimuth, Elevation, Horizon, ElevationAt() and GetPoints().</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>terrain.md in the manual has the formats, the coordinate systems and the limits. downloads.md describes PVGIS and the cache.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: When the Sun reaches a valley ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$horizon = Get-SolarHorizon 'Andorra la Vella' -Terrain N42E001.hgt
Get-SolarDay 'Andorra la Vella' -Date 2026-12-21 -Horizon $horizon</dev:code>
        <dev:remarks>
          <maml:para>Sunrise and sunset are over the mountains.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save the points ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>(Get-SolarHorizon 42.52 1.51 -Terrain N42E001.hgt -ObserverHeight 10).GetPoints() | Export-Csv skyline.csv</dev:code>
        <dev:remarks>
          <maml:para>The file has an Azimuth and an Elevation on each line. Import-SolarHorizon and -Horizon read it back.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Many sites ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Where-Object Name -Like '*Andorra*' |
    Get-SolarHorizon -Terrain N42E001.hgt -PassThru |
    Get-SolarDay -Date 2026-12-21</dev:code>
        <dev:remarks>
          <maml:para>Each record gains its own Horizon, which Get-SolarDay reads.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Without a raster ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarHorizon 46.02 7.75 -Source PVGIS | Export-InsolationChart zermatt.svg</dev:code>
        <dev:remarks>
          <maml:para>PVGIS gives a point at every 7.5 degrees.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-InsolationMap</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarHorizon</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarPlace</command:name>
      <maml:description>
        <maml:para>Finds towns by name, or the town nearest to a point.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarPlace</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Use it to see which towns a name can mean, before you give one to another cmdlet, or to find the town nearest to a point. It knows the towns of 15,000 people or more, and every capital. They come with the module, so nothing is looked up online.

Write a name in English or the local language; case, accents and punctuation do not count. You get every town of that name, largest first. A name that no town has is an error with suggestions, and a wildcard pattern that matches none gives nothing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarPlace</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Place">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Country</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Country</maml:name>
        <maml:description>
          <maml:para>Keeps to these countries: English names, or ISO codes such as DE or DEU.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A name, or a record. One with Latitude and Longitude gives the nearest town. Any other is looked up by its Place or City, within its Country, State or Region if it has one, or else by its Name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>With -Longitude, the point whose nearest town is wanted: degrees north, or text such as 33.9 S.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="Place">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Names or wildcard patterns, each perhaps followed by a region or country, as in 'Portland, OR'. A pasted pair of coordinates gives the nearest town. The default is every town.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A name, or a record with coordinates or a name.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarPlace</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A town with its region, country, coordinates, altitude, time zone and population. It pipes into any cmdlet that takes a site.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The nearest town may lie across a border. For the time zone of a point, give -TimeZone Auto to the cmdlet that needs it.

The data is from GeoNames (geonames.org), under CC BY 4.0.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The towns of one name ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPlace Springfield</dev:code>
        <dev:remarks>
          <maml:para>-Place refuses this name, since no Springfield is five times as large as the next. It takes 'Springfield, IL'.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A pattern, in one country ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPlace 'San *' -Country Chile</dev:code>
        <dev:remarks>
          <maml:para>The space counts, so Santiago is left out.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The nearest town ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPlace -Latitude 47.42 -Longitude 10.99 -Verbose</dev:code>
        <dev:remarks>
          <maml:para>Gives Garmisch-Partenkirchen, and says how far away it is.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Midwinter in Norway's largest towns ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPlace -Country NO | Select-Object -First 5 | Get-SolarDay -Date 2026-12-21</dev:code>
        <dev:remarks>
          <maml:para>Each row brings its name, altitude and time zone.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarSite</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarPosition</command:name>
      <maml:description>
        <maml:para>Gets where the Sun stands in the sky, and the sunlight that arrives above the atmosphere.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarPosition</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells how high the Sun is (Elevation) and in which direction (Azimuth, clockwise from north). Name a town, or give a latitude and a longitude. With no time it answers for now, and for a -Date it goes through that day hour by hour.

Lists give a row for every combination: time varies slowest, then latitude, then longitude. For pairs of coordinates, pipe in records. For millions of positions, add -AsGrid.

Insolation is the light above the atmosphere. For the light on the ground, use Get-ClearSkyInsolation.

For Earth, dates and times use an ephemeris that is within 0.1 arcseconds of ERFA from 1900 to 2100. With -DayOfYear and a longitude, the day's fraction is the mean time at longitude 0, so day 172.5 is noon there.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarPosition</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pressure</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hectopascals</command:parameterValue>
          <dev:type>
            <maml:name>Hectopascals</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Celsius</command:parameterValue>
          <dev:type>
            <maml:name>Celsius</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DeltaT</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dut1</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Seconds</command:parameterValue>
          <dev:type>
            <maml:name>Seconds</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEquationOfTime</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0. It does not lower the horizon: for a mast or a summit, give -ObserverHeight where the cmdlet has it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Gives one object with flat arrays in place of rows, which is far quicker for large jobs. The numbers and their order are the same. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DeltaT</maml:name>
        <maml:description>
          <maml:para>TT minus UT1, in seconds. You need it only to match another program. The default follows the observed values, 69.2 s in 2026, with a smooth extension.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Seconds</command:parameterValue>
        <dev:type>
          <maml:name>Seconds</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dut1</maml:name>
        <maml:description>
          <maml:para>How far Earth's rotation is from the clocks: UT1 minus UTC, in seconds, as the IERS publishes it. Observed takes it from a bundled table, which runs from 1962-01-01 to 2026-09-09 and gives 0 and a warning outside. The default of 0 can put the Sun 13 arcseconds off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Seconds</command:parameterValue>
        <dev:type>
          <maml:name>Seconds</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Says that each time stands for a span of this length, as in a weather file: with -Interval 1h -Stamp End, 13:00 is the hour from 12:00. Irradiance is then the mean over the span, and angles are for the middle of its sunlit part. A record can give IntervalStart and IntervalEnd instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoEquationOfTime</maml:name>
        <maml:description>
          <maml:para>Takes the mean Sun's hour angle in place of the true one, as simple climate models do. EquationOfTime is then 0.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pressure</maml:name>
        <maml:description>
          <maml:para>The air pressure at the site in hPa, for refraction; 0 turns refraction off. The default is the standard atmosphere at -Altitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hectopascals</command:parameterValue>
        <dev:type>
          <maml:name>Hectopascals</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>With -AsGrid, what to compute: by default Zenith, Azimuth and Insolation. With -PassThru, what to add to each record: by default Elevation, Azimuth and Insolation. To choose columns otherwise, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>The hour that a sundial would show, with 12 at solar noon. It goes with -Date, -DayOfYear or -SolarLongitude, and needs no longitude. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Temperature</maml:name>
        <maml:description>
          <maml:para>The air temperature in degrees Celsius, for refraction. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Celsius</command:parameterValue>
        <dev:type>
          <maml:name>Celsius</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with columns named like the parameters, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarPosition</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place and time, then:

- Zenith, Elevation: degrees, as seen from the site, without refraction
- ApparentElevation: with refraction
- Azimuth: degrees clockwise from north
- AzimuthFromEast: degrees counter-clockwise from east, as in Insolation.jl
- HourAngle, Declination, RightAscension: degrees, as seen from the planet's centre
- SolarTime: hours, 12 at solar noon
- EquationOfTime: minutes, apparent minus mean
- SolarLongitude: degrees from the March equinox
- Distance: au
- SolarFlux: W/m2 on a surface that faces the Sun
- Insolation: W/m2 on a level surface above the atmosphere
- IntervalStart, IntervalEnd: the span that Time labels, if it labels one
- Shaded: whether the Sun is hidden, by the skyline or the night
- ShadowLength: of a unit height on level ground, and $null at night
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. $grid['Zenith'] is a flat array of doubles, $grid['Latitude'] is an axis, and Axes, Shape, Properties and CellCount describe it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The Sun now ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition Berlin
Get-SolarPosition 52.52 13.405</dev:code>
        <dev:remarks>
          <maml:para>North and east are positive. A town's times are in its own zone, and those of coordinates in the computer's.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A day in steps of 15 minutes ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition 39.74 -104.99 -Date 2026-06-21 -Step 15m -TimeZone America/Denver |
    Where-Object Elevation -GT 0</dev:code>
        <dev:remarks>
          <maml:para>Lists the positions in daylight, on Denver's clocks.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A list of sites to a file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Get-SolarPosition -Time '2026-06-21 12:00' | Export-Csv noon.csv</dev:code>
        <dev:remarks>
          <maml:para>Each record gives its own Name, Latitude, Longitude and TimeZone, so 12:00 is on each site's own clock.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A year of minutes as one grid ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$grid = Get-SolarPosition 40 -105 -Date 2026-01-01 -End 2026-12-31 -Step 1m -TimeZone UTC -AsGrid
[Linq.Enumerable]::Min($grid['Zenith'])</dev:code>
        <dev:remarks>
          <maml:para>Computes 525,600 positions without making a row for each, and finds the highest Sun.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Solar time, with no longitude ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarPosition 45 -SolarLongitude 90 -SolarTime (6..18) -Orbit Mars</dev:code>
        <dev:remarks>
          <maml:para>The Sun through a day of northern midsummer on Mars.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: The Sun beside each row of a log ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>'time,power', '2026-06-21 12:00,3120', '2026-06-21 13:00,3340' | ConvertFrom-Csv |
    Get-SolarPosition Berlin -Interval 1h -Stamp End -PassThru -Property Elevation, Insolation</dev:code>
        <dev:remarks>
          <maml:para>Each time ends an hour, so Insolation is the mean of that hour.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarSeason</command:name>
      <maml:description>
        <maml:para>Gets the equinoxes, solstices, perihelion and aphelion.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarSeason</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells when the seasons begin, and when Earth is nearest to the Sun (perihelion) and furthest from it (aphelion). These instants are the same everywhere, so it takes no place: give a year, and a -TimeZone to see them on its clocks. They come from the precise ephemeris.

For a past orbit or another planet, it gives days of the year, counting the March equinox as day 80 (81 for Bonan). Add -Year for the instants that fall in that year on Earth. The events keep Earth's names: on Mars, JuneSolstice is northern midsummer.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarSeason</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year[]</command:parameterValue>
          <dev:type>
            <maml:name>Year[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A year, a date, an orbit, or a record with Year, Date, Time, TimeZone, Orbit or Kyear. A typed parameter beats the record.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45, in which the year is counted and times are shown. The default is the computer's zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Year</maml:name>
        <maml:description>
          <maml:para>One or more years of the Gregorian calendar, from 1 to 6000: a number, a list or a range. For Earth the default is the year of a piped date, or else this year.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Year[]</command:parameterValue>
        <dev:type>
          <maml:name>Year[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A year, a date, an orbit or a record.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSeason</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The time zone, then:

- Event: MarchEquinox, JuneSolstice, SeptemberEquinox, DecemberSolstice, Perihelion or Aphelion
- Time: the instant, or null where there is no year
- DayOfYear: for Earth the number of the date, and otherwise the day in the orbit's own calendar
- SolarLongitude: degrees from the March equinox
- Distance: au</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>From about 1780 to 1890 perihelion came around New Year, so a calendar year of that time may hold two or none.

The Moon moves Earth's perihelion by up to two days, and Distance includes that. For the days of the fixed ellipse, use New-Orbit | Get-SolarSeason.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: This year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarSeason</dev:code>
        <dev:remarks>
          <maml:para>Gives six instants in the computer's time zone.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The December solstices of a decade ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarSeason '2020..2029' -TimeZone Pacific/Auckland | Where-Object Event -EQ DecemberSolstice</dev:code>
        <dev:remarks>
          <maml:para>In New Zealand most fall on the 22nd.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: When perihelion came in the past ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear -11, -6, 0 | Get-SolarSeason | Where-Object Event -EQ Perihelion</dev:code>
        <dev:remarks>
          <maml:para>It moved from June through September to January.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The seasons of Mars ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarSeason -Orbit Mars
Get-SolarSeason 2026, 2027 -Orbit Mars -TimeZone UTC</dev:code>
        <dev:remarks>
          <maml:para>Gives them first as sols, and then as dates on Earth.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-OrbitalDistance</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-MeanInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SolarWeather</command:name>
      <maml:description>
        <maml:para>Fetches a typical year, past weather or a forecast for a site, with no key or account.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarWeather</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives hourly rows like those of Import-SolarWeather, after the same checks. A site alone gives a typical year from PVGIS. -Date and -End give the past, from PVGIS, NASA POWER or Open-Meteo. -Forecast gives the coming days from Open-Meteo. Days that a service lacks are named in a warning, and are never filled in.

It sends only the coordinates, to four decimals, and the dates. A town is looked up on your own machine. Answers are cached in the folder answers under $env:INSOLATION_DATA, or under Insolation in your local application data, so a site that you have fetched works without a network. A forecast is kept for 30 minutes.

PVGIS takes away the light that the terrain hides, and its rows say so in ShadedByTerrain. Give -NoHorizon if you will use a skyline of your own.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SolarWeather</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Forecast</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Source</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherSource</command:parameterValue>
          <dev:type>
            <maml:name>WeatherSource</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHorizon</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsSeries</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Uri</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Uri</command:parameterValue>
          <dev:type>
            <maml:name>Uri</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site in metres, for the rows. The default is the town's, or else the service's. It is not sent.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsSeries</maml:name>
        <maml:description>
          <maml:para>Gives one series for each site, in place of its rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>The first day of past weather, or of a forecast. Without it and -Forecast, the weather is a typical year.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last day, which is included. Without it, the weather is that of -Date alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Fetches again what the cache holds. It also replaces an -OutFile that is read-only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Forecast</maml:name>
        <maml:description>
          <maml:para>Gives Open-Meteo's forecast: seven days from the start of today in UTC, or those from -Date to -End, up to 15 days ahead.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoHorizon</maml:name>
        <maml:description>
          <maml:para>Tells PVGIS to leave in the light that the terrain hides, so that -Horizon can take it away once. The other services never take it away.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>Also keeps the answer in this file, as it came. The ending .json or .csv, or .epw for a typical year, asks for that form. Further answers go to name-2.json and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Source</maml:name>
        <maml:description>
          <maml:para>PVGIS has typical years, and whole years from 2005 to 2023. NasaPower has the hours since 2001. OpenMeteo has those since 1940, and forecasts. The default is OpenMeteo with -Forecast, and otherwise PVGIS.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">WeatherSource</command:parameterValue>
        <dev:type>
          <maml:name>WeatherSource</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>The longest that one request may take with all its tries, such as 30s. The default is 2m. A request also fails after 30 seconds of silence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The clock of the dates and of the rows: a zone's name, an offset, or Auto for the zone at the site. The default is the zone of -Place, or else UTC.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Uri</maml:name>
        <maml:description>
          <maml:para>A base address in place of the service's, for a mirror or a test. A query on it, such as a key, is sent with each request and never shown.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Uri</command:parameterValue>
        <dev:type>
          <maml:name>Uri</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what -OutFile would write, and does not write it. The weather is still fetched.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Sites: towns' names, or records with a place or with coordinates. A record may have its own Date and End.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarWeather</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each hour, with GHI, DNI and DHI in W/m2, Temperature and Pressure. PVGIS's past years have no DNI or Pressure.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSeries</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsSeries.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Credit the source when you publish a result.

- PVGIS is © European Union, from the European Commission's Joint Research Centre. It is free to use.
- NASA POWER is the POWER Project of NASA's Langley Research Center, funded by NASA's Earth Science Directorate. It is free to use.
- Weather data by Open-Meteo.com is under CC BY 4.0. Its free service is for non-commercial use only, with 10,000 calls a day at most.

A busy service is tried four times. A refusal, as of a point at sea, is shown in the service's own words. The live services have not been reached: the cmdlet is tested against local stand-ins, and docs/examples/Test-WeatherService.ps1 checks the real ones.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The months on a roof ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather Freiburg | Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW | Measure-Insolation -By Month</dev:code>
        <dev:remarks>
          <maml:para>Uses a typical year.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Some years as they were ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather 47.99 7.85 -Date 2015-01-01 -End 2024-12-31 -Source NasaPower -AsSeries | Measure-Insolation -By Year</dev:code>
        <dev:remarks>
          <maml:para>A long span is fetched in parts, and joined. A series is much faster than its rows.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Tomorrow ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather Freiburg -Forecast -Date tomorrow | Get-SurfaceInsolation -Tilt 35 | Measure-Insolation</dev:code>
        <dev:remarks>
          <maml:para>The day is that of the town's own clock.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A list of sites ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Get-SolarWeather -AsSeries | Get-OptimalTilt</dev:code>
        <dev:remarks>
          <maml:para>The requests stay under the service's rate. A site that fails gives one error, and the others go on.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Keep the answer ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SolarWeather Innsbruck -NoHorizon -OutFile innsbruck.json -AsSeries</dev:code>
        <dev:remarks>
          <maml:para>Import-SolarWeather reads the file.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SolarReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SunEvent</command:name>
      <maml:description>
        <maml:para>Gets sunrises, sunsets and other events on calendar dates, or the next or previous one.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SunEvent</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Lists every event on the dates in -TimeZone, in time order. A date can have none, one or two of a kind. With several places, the date varies slowest, then latitude, then longitude. With no date it gives today.

-Next and -Previous give the one event nearest after or before -Time, or now, even across a polar night. An event has exactly the same time however it is found.

Sunrise and sunset are when the Sun's centre is 50 minutes of arc below the horizon. The twilights end at -6, -12 and -18 degrees, and the golden hours run from -4 to +6.

With -Tilt the events are SunOn and SunOff, of which a day among obstacles may have many. No spell of a minute or more is missed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SunEvent</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Azimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Next</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Previous</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Event</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">EventName[]</command:parameterValue>
          <dev:type>
            <maml:name>EventName[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotBefore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeOfDay</command:parameterValue>
          <dev:type>
            <maml:name>TimeOfDay</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotAfter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeOfDay</command:parameterValue>
          <dev:type>
            <maml:name>TimeOfDay</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. It does not lower the horizon: for the view from a summit, give -Elevation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Azimuth</maml:name>
        <maml:description>
          <maml:para>A bearing in degrees clockwise from north. The event, Bearing, is the Sun's passing it, above or below the horizon.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Elevation</maml:name>
        <maml:description>
          <maml:para>An elevation of the Sun's centre in degrees, without refraction. The events are then Rising and Setting through it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Event</maml:name>
        <maml:description>
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. Dawn and Dusk are the civil ones. SunOn and SunOff are when the Sun begins and ceases to light a surface. The default is those two with -Tilt, and otherwise Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Next</maml:name>
        <maml:description>
          <maml:para>Gives the first event after -Time, after the start of -Date, or after now. One that does not come within two years of the planet is the error NoSuchEvent.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotAfter</maml:name>
        <maml:description>
          <maml:para>The latest time for the event on the site's clock, such as 22:00. A later one, after -Offset, is moved to this time. So is one that the day lacks because it is still to come, as a sunset is under the midnight sun. If the clocks show the time twice, the first counts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeOfDay</command:parameterValue>
        <dev:type>
          <maml:name>TimeOfDay</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotBefore</maml:name>
        <maml:description>
          <maml:para>The earliest time for the event on the site's clock, such as 17:00. An earlier one, after -Offset, is moved to this time. So is one that the day lacks because it is long past, as a sunset is in the polar night. If the clocks skip the time, it is when they jump.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeOfDay</command:parameterValue>
        <dev:type>
          <maml:name>TimeOfDay</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>A shift for each time, such as -30m or 1h15m. Dates choose events before the shift; -Next and -Previous go by the shifted times.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Previous</maml:name>
        <maml:description>
          <maml:para>Gives the last event before -Time, before the start of -Date, or before now.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from one date to the next, in whole days. The default is 1d. With -Next or -Previous it is the step between instants from -Time to -End, and the default is 1h.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way that the surface faces: degrees clockwise from north, or a point such as SW. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The tilt of one surface, in degrees: 0 is level and 90 a wall. The Sun then counts only while it lights half of that surface or more. A piped record's Tilt counts only with -Size, or for SunOn and SunOff.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants for -Next or -Previous. Otherwise each stands for its whole date in -TimeZone, and one with -End and no -Step starts a period.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with Latitude and Longitude, and perhaps Name, TimeZone, Date or Time. Any row of this module with a place will do.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SunEvent</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place, then:

- Date, Time: of the event, with any offset added, in the requested zone
- Event: its name
- Elevation, Azimuth: the Sun's at Time, in degrees and without refraction
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text
- HeldBy: NotBefore or NotAfter, where the time is that limit
- OffsetMinutes: the -Offset, or 0</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Everything today ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent 52.52 13.405 -Event * -TimeZone Europe/Berlin</dev:code>
        <dev:remarks>
          <maml:para>Lists the twilights, the golden hours, sunrise, sunset, noon and midnight.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The end of a polar night ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent 78.22 15.63 -Time 2026-12-01 -Event Sunrise -Next -TimeZone Arctic/Longyearbyen</dev:code>
        <dev:remarks>
          <maml:para>Finds Longyearbyen's first sunrise, in February.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Half an hour before sunset ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent 40.71 -74.01 -Event Sunset -Offset -30m -Next</dev:code>
        <dev:remarks>
          <maml:para>Gives tomorrow's once today's shifted time has passed, even if the Sun is still up.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: When the Sun clears a ridge ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent 46.62 8.04 -Elevation 18 -Event Rising -Date 2026-01-01 -End 2026-12-31 -Step 7d -TimeZone Europe/Zurich</dev:code>
        <dev:remarks>
          <maml:para>Gives the time and the azimuth at which the Sun climbs through 18 degrees, once a week.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Sunlight down a street ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent 40.75 -73.98 -Azimuth 299 -Date 2026-05-20 -End 2026-06-05 -TimeZone America/New_York |
    Where-Object { [Math]::Abs($_.Elevation) -lt 0.5 }</dev:code>
        <dev:remarks>
          <maml:para>A bearing counts by night as well, so the filter keeps the evenings on which the Sun is at the horizon.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: When to lower a blind ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent Berlin -Date 2026-06-21 -Tilt 90 -SurfaceAzimuth W -Size 1.2, 1.5 -Obstacle @{ Kind = 'Overhang'; Depth = 0.6 }</dev:code>
        <dev:remarks>
          <maml:para>Gives SunOn when half of the west window is lit, and SunOff when it no longer is.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Lights in the far north ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunEvent Tromso -Date 2026-03-21, 2026-06-21, 2026-12-21 -Event Sunset -NotBefore 15:00 -NotAfter 23:00</dev:code>
        <dev:remarks>
          <maml:para>June and December have no sunset, so the event comes at 23:00 and at 15:00.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Wait-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Daylight</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SunriseHourAngle</command:name>
      <maml:description>
        <maml:para>Gets the hour angle at which the Sun rises and sets, by the textbook formula.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SunriseHourAngle</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tells how far the planet turns from sunrise to noon, and so how long the day is: 90 degrees is a day of 12 hours, polar night gives 0 and polar day 180. The Sun rises at minus this hour angle, and sets at plus it. The declination is held fixed all day.

Give a latitude, and a date, a time, a -DayOfYear, a -SolarLongitude or the declination itself. For sunrise on a clock, use Get-SolarDay.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SunriseHourAngle</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Declination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site in metres. It is passed through; give -Elevation for the dip of the horizon.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Declination</maml:name>
        <maml:description>
          <maml:para>The Sun's declination in degrees, in place of a time. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Elevation</maml:name>
        <maml:description>
          <maml:para>The Sun's elevation that counts as rising and setting, in degrees: -6 takes in civil twilight. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It only decides when noon is on a -Date, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>Changes no result here. It is accepted so that one hashtable of parameters can serve several cmdlets.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with columns named like the parameters, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SunriseHourAngle</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place and time, then:

- HourAngle, Declination: degrees
- DayLength, DaylightHours: the time that the Sun is above the horizon
- DayType: Normal, PolarDay or PolarNight
- HorizonElevation: the -Elevation that was given, against which PolarDay and PolarNight then count
- Calendar, CalendarDate: with -Calendar, its name and the date in it, as text</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A row has no SolarLongitude. If you gave one, DayOfYear holds the day on which it falls, so that the row can be piped onward.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: From a declination ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunriseHourAngle 45 -Declination 23.44</dev:code>
        <dev:remarks>
          <maml:para>Gives 115.7 degrees, or 15.4 hours of daylight.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Across the Arctic Circle ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunriseHourAngle '60..70 by 2' -Date 2026-12-21</dev:code>
        <dev:remarks>
          <maml:para>DayType turns to PolarNight north of the circle.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The day with civil twilight ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SunriseHourAngle 52.52 -Date 2026-06-21 -Elevation -6</dev:code>
        <dev:remarks>
          <maml:para>Counts the time that the Sun is above -6 degrees.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SurfaceInsolation</command:name>
      <maml:description>
        <maml:para>Gets the light on a roof, a wall or a tracker from measured or modelled weather.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SurfaceInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes rows of Import-SolarWeather or Get-ClearSkyInsolation, any records with GHI, DNI and DHI, or those three as parameters, and gives the light on each surface. A record can bring its own Tilt, SurfaceAzimuth, Albedo or tracker. A series from Import-SolarWeather -AsSeries gives a series for each surface, with the same numbers, many times faster.

With two of the three measurements the third follows, and GHI alone is split as Erbs et al. (1982) do. With less, the light is null. A reading from -50 to 0 W/m2 counts as 0, and one under that or over 3000 is missing, with a warning.

For a mean over an interval, the Sun and its shade are those of the middle of the interval's sunlit part.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SurfaceInsolation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GHI</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DNI</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DHI</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Albedo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SkyModel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction[]</command:parameterValue>
          <dev:type>
            <maml:name>Fraction[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowShade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tracker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisTilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AxisAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBacktrack</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DayOfYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Day[]</command:parameterValue>
          <dev:type>
            <maml:name>Day[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pressure</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hectopascals</command:parameterValue>
          <dev:type>
            <maml:name>Hectopascals</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Celsius</command:parameterValue>
          <dev:type>
            <maml:name>Celsius</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Albedo</maml:name>
        <maml:description>
          <maml:para>The share of light that the ground reflects, from 0 to 1. The default is the row's Albedo, or 0.2; fresh snow is about 0.8.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. The default is 0. It does not lower the horizon: for a mast or a summit, give -ObserverHeight where the cmdlet has it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisAzimuth</maml:name>
        <maml:description>
          <maml:para>The way a single-axis tracker's axis points, in degrees clockwise from north or as a compass point. The default is 180.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AxisTilt</maml:name>
        <maml:description>
          <maml:para>The slope of a single-axis tracker's axis, in degrees from 0 to 90. It slopes down toward -AxisAzimuth. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more dates, such as 2026-06-21 or tomorrow. Only the year, month and day count. They are Gregorian unless you give -Calendar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>Days of no particular year, as climate models count them: the March equinox is day 80.0, and the June solstice about day 172. Takes a list, or a range such as '1..365'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DHI</maml:name>
        <maml:description>
          <maml:para>The measured diffuse irradiance on level ground, in W/m2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DNI</maml:name>
        <maml:description>
          <maml:para>The measured beam on a plane that faces the Sun, in W/m2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GHI</maml:name>
        <maml:description>
          <maml:para>The measured global irradiance on level ground, in W/m2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroundCoverageRatio</maml:name>
        <maml:description>
          <maml:para>A row's width over the distance between rows, from 0 to 1. With -RowShade it spaces the rows. Above 0, a single-axis tracker backtracks: it turns away from a low Sun so as not to shade the next row. A list or a range gives a surface for each spacing.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction[]</command:parameterValue>
        <dev:type>
          <maml:name>Fraction[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north. It shades the surface, which is level unless a tilt or a tracker is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Says that each time stands for a span of this length, as in a weather file: with -Interval 1h -Stamp End, 13:00 is the hour from 12:00. Irradiance is then the mean over the span, and angles are for the middle of its sunlit part. A record can give IntervalStart and IntervalEnd instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxAngle</maml:name>
        <maml:description>
          <maml:para>The most that a single axis turns either way, or that a dual axis tilts, in degrees. The default is 90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBacktrack</maml:name>
        <maml:description>
          <maml:para>Makes a single-axis tracker follow the Sun all the way, into the shadow of the next row. Give -RowShade to count that shadow.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres from the ground on which obstacles stand up to the middle of the surface. The default is 0. With a raster as -Horizon, it counts from that surface, and the default is 2. Without either it changes no light.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pressure</maml:name>
        <maml:description>
          <maml:para>The air pressure at the site, in hPa. The default is the standard atmosphere at -Altitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hectopascals</command:parameterValue>
        <dev:type>
          <maml:name>Hectopascals</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowShade</maml:name>
        <maml:description>
          <maml:para>Makes the surface an inner row among endless ones on level ground, so that the next row shades it. It needs -GroundCoverageRatio.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light is spread over the sky: HayDavies (the default), in which part of it comes from around the Sun; Perez, which also brightens or darkens the horizon; or Isotropic, in which it comes evenly from the whole sky.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The Sun's irradiance at the orbit's semi-major axis, in W/m2, or a dated record from Import-SolarIrradiance. The default is the orbit's own, 1361 for Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>The season as an angle of the orbit, in degrees from the March equinox: 90 is the June solstice in any epoch. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>The hour that a sundial would show, with 12 at solar noon. It goes with -Date, -DayOfYear or -SolarLongitude, and needs no longitude. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step from -Time or -Date to -End, such as 30s, 15m, 1h, 1d, 1mo or 1y. Days, months and years keep the time on the clock, and shorter steps are elapsed time. The default is 1h, or 1d for daily results and with -SolarTime.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way the surface faces: degrees clockwise from north, a compass point such as SW, a list or a range. The default is toward the equator: 180 on it and north of it, and 0 south of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Temperature</maml:name>
        <maml:description>
          <maml:para>The air temperature in degrees Celsius, for refraction. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Celsius</command:parameterValue>
        <dev:type>
          <maml:name>Celsius</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The slope of the surface in degrees: 0 is level, 90 a wall and 180 face down. A list, or a range such as '0..90 by 10', gives a result for each.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tracker</maml:name>
        <maml:description>
          <maml:para>SingleAxis or DualAxis, in place of -Tilt and -SurfaceAzimuth. At night a single axis rests at Rotation 0, and a dual axis lies level.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with a site, a time, and GHI or both DNI and DHI. Global, DirectNormal and Diffuse stand for those. Or a series. A record with a Date and no time is refused, since a day's mean does not say at which hours the light came.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SurfaceInsolation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The place, the time and its interval, then:

- GHI, DNI, DHI: W/m2 under the open sky, as measured or as inferred
- AngleOfIncidence: degrees between the surface's normal and the apparent Sun; over 90 when the Sun is behind
- Tilted: W/m2 on the surface
- Tilt, SurfaceAzimuth: how the surface stands, in degrees
- Rotation: degrees about a single axis, right-handed, so negative in the morning for an axis toward the south; otherwise null
- Shaded: whether the Sun is down, or hidden from over half of the surface
- TiltedDirect, TiltedDiffuse, TiltedReflected: the parts of Tilted from the beam, the sky and the ground
- Tracker, AxisTilt, AxisAzimuth, MaxAngle, GroundCoverageRatio: the tracker, so that a row that is piped onward keeps it
- SunlitFraction: the share of the beam that arrives, over the row's whole interval; 0 at night and with the Sun behind the plane
- SkyView: the share of an even sky's light that arrives
- TiltedUnshaded: W/m2 that the surface would get on open ground
- SunlitShare: the share of the row's time for which half of the beam or more arrives
- Date, DayOfYear, SolarTime: when the row is, also where it has no Time</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSeries</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a series, the same properties as columns: $roof['Tilted'] is an array, and $roof.GetRows() gives the rows.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>docs/roofs.md takes a roof from a weather file to monthly totals. For units, signs and time, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: One reading ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-SurfaceInsolation 40 -105 -Time 2026-06-21T18:00Z -GHI 850 -Tilt 35 -SurfaceAzimuth SW</dev:code>
        <dev:remarks>
          <maml:para>Splits the global irradiance into beam and diffuse light, and puts both on the roof.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A logger's hours on two roofs ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>'Time,GHI,DHI', '2026-06-21T09:00Z,520,140', '2026-06-21T10:00Z,640,150' | ConvertFrom-Csv |
    Get-SurfaceInsolation 52.1 5.2 -Interval 1h -Stamp End -Tilt 35 -SurfaceAzimuth E, W -SkyModel Perez</dev:code>
        <dev:remarks>
          <maml:para>Each time labels the hour that ends at it, and gives one row for each roof.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A tracker in a valley ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 47.27 11.39 -Date 2026-12-21 -Step 10m -TimeZone Europe/Vienna |
    Get-SurfaceInsolation -Tracker SingleAxis -GroundCoverageRatio 0.35 -Horizon 25, 8, 16, 8 | Measure-Insolation</dev:code>
        <dev:remarks>
          <maml:para>The skyline stands 25 degrees high in the north and 16 in the south. Rows of Import-SolarWeather go in the same way.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Insolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-OptimalTilt</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SolarHorizon</command:name>
      <maml:description>
        <maml:para>Reads a skyline from a file, for -Horizon.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarHorizon</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads the elevation of the hills and buildings round a site, and gives one horizon for each file. Its azimuths run clockwise
from north, whatever the file's did, and it is linear between its points. -Horizon also takes the path itself; this cmdlet is
for a file that needs -AzimuthFrom, or to see how one was read.

The form is told from what the file holds:

- PVGIS's download, as CSV or JSON, counts from south.
- PVGIS's upload has elevations alone, at equal steps clockwise from north.
- PVsyst's own .HOR counts from the equator: from south at a northern site, and from north at a southern one. -Horizon turns it to suit the site. The azimuths that this cmdlet shows are for a northern site, unless the file's comment has a southern latitude.
- Pairs of azimuth and elevation, as in a PV*SOL .hor, count from what their header or comments say, such as 0 = South. Otherwise azimuths below 0 count from south, and those above 180 from north. With neither, or both, the file is the error AmbiguousAzimuth.

A damaged row fails the whole file, since the skyline would be another without it. The limits are 10,000 points and two million
characters.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SolarHorizon</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AzimuthFrom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">CompassPoint</command:parameterValue>
          <dev:type>
            <maml:name>CompassPoint</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SolarHorizon</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AzimuthFrom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">CompassPoint</command:parameterValue>
          <dev:type>
            <maml:name>CompassPoint</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AzimuthFrom</maml:name>
        <maml:description>
          <maml:para>Where the file's azimuth 0 is. From North or South it runs clockwise. Equator is PVsyst's way: 0 faces the equator, and east is -90. For a PVsyst file, North fixes it to the southern hemisphere. A file that states its direction keeps it, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">CompassPoint</command:parameterValue>
        <dev:type>
          <maml:name>CompassPoint</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Not used for a horizon, and refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Has no effect here: a point and a comma are both read as decimal marks.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>It does not apply to a horizon, and is refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>It does not apply to a horizon, and is refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarHorizon</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Format, PointCount, MinElevation, MaxElevation, FacesEquator, the points as Azimuth and Elevation in degrees, and the method ElevationAt. A copy that went through a job, Export-Clixml or JSON works as -Horizon too.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Elevations are apparent ones, as an instrument or a photograph shows them. -Verbose tells the form and the direction that were used.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Sunrise in a valley ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content valley.hor '-180 25', '-90 8', '0 14', '90 10'
$valley = Import-SolarHorizon valley.hor
Get-SolarDay Innsbruck -Date 2026-12-21 -Horizon $valley | Format-List Sunrise, Sunset, SunlitHours</dev:code>
        <dev:remarks>
          <maml:para>The negative azimuths show that the file counts from south, where the ridge is 14 degrees high.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A file that does not show its azimuths ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content east.csv 'Azimuth,Elevation', '0,2', '60,18', '120,21', '180,2'
$east = Import-SolarHorizon east.csv -AzimuthFrom North
$east.ElevationAt(90)</dev:code>
        <dev:remarks>
          <maml:para>From south, the same hill would stand in the west.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Elevations alone ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content upload.txt 5, 5, 12, 20, 9, 3, 0, 2
Import-SolarHorizon upload.txt | Format-List</dev:code>
        <dev:remarks>
          <maml:para>Eight values lie 45 degrees apart, starting in the north.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SolarIrradiance</command:name>
      <maml:description>
        <maml:para>Reads a dated record of the solar constant, for -SolarConstant.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarIrradiance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Use it to let the Sun's output vary with time. It reads a file of dates and W/m2, such as the CMIP or LASP record of total solar irradiance (TSI), and gives an object for -SolarConstant. For irradiance measured on the ground, use Import-SolarWeather.

The header is optional, and the file may be saved in any way that Import-SolarSite reads, or have spaces between its columns. With more than two columns, the one named TSI or Irradiance is read; name another with -Column @{ SolarConstant = 'name' }. In LASP's files that is tsi_1au, where 0 is a gap.

Times without an offset are in UTC. Each value is placed in time by how its date is written:

- A date, 2020-01-15: at its start.
- A month or a year, 2020-01 or 2020: at its middle.
- A decimal year or a Julian date, 2020.042: at that instant.

Between values the record follows a monotone cubic, which is smooth and never overshoots. It covers all of its first and last date, month or year. Asking for a time outside it is an error, and so is -DayOfYear or -SolarLongitude, which have no date.

Rows with -999 or -9999 are left out, and so are comments after # or ;. Any other impossible value, such as 0 or -99, gives an error with its line number, and the record is made from the other rows.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SolarIrradiance</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SolarIrradiance</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. It is needed only where no date in the file shows the order; without it the current culture then decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark: a name such as windows-1250, a code page's number, or an Encoding. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed, and a name that exists as written is not taken for a pattern.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Orbits.IrradianceSeries</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Start and End, the Times in UTC and their Values, and the method At. A copy that went through a job or JSON works as -SolarConstant too.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The values are the flux at the orbit's semi-major axis, which for Earth is 1 au. The distance of the day is applied on top.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Daily insolation under a changing Sun ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content tsi.csv 'date,tsi', '2020-01-15,1360.8', '2020-02-15,1360.9', '2020-03-15,1361.2'
$tsi = Import-SolarIrradiance tsi.csv
Get-DailyInsolation 45 -Date 2020-02-01 -End 2020-02-07 -SolarConstant $tsi</dev:code>
        <dev:remarks>
          <maml:para>Each date takes the value at its local mean noon.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The value at an instant ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content monthly.csv '2020-01;1360,8', '2020-02;1360,9', '2020-03;1361,2'
$tsi = Import-SolarIrradiance monthly.csv
$tsi.At('2020-02-01T00:00Z')</dev:code>
        <dev:remarks>
          <maml:para>The file has no header, and decimal commas.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A grid from yearly values ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content yearly.txt '# year  W/m2', '2019  1360.7', '2020  1360.8', '2021  1361.0'
$tsi = Import-SolarIrradiance yearly.txt
Get-DailyInsolation '-90..90 by 5' -Date 2019-01-01 -End 2021-12-31 -SolarConstant $tsi -AsGrid</dev:code>
        <dev:remarks>
          <maml:para>The record runs from the start of 2019 to the end of 2021.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarSite</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SolarObstacle</command:name>
      <maml:description>
        <maml:para>Reads building footprints from GeoJSON, or obstacles from a table, for -Obstacle.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarObstacle</command:noun>
    </command:details>
    <maml:description>
      <maml:para>GeoJSON gives one obstacle for each polygon or multipolygon, with upright walls and a flat roof. Outlines may be concave and have courtyards. Coordinates must be longitude and latitude. The height is the feature's height, or else its building:levels at 3 m each, or else -DefaultHeight. A height of 0 or -1 counts as unknown.

A table, as text or a workbook, has the column Kind and any of the parameters of New-SolarObstacle. Leave a cell empty where the kind has no such length.

A bad footprint or row gives one error that names it, and the others are kept. -Obstacle also takes the path itself; use this cmdlet to read a large file only once, to choose among its buildings, or to say where the heights are. The limits are 64 MB of JSON, and 20,000 corners in a footprint.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SolarObstacle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DefaultHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SolarObstacle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DefaultHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DefaultHeight</maml:name>
        <maml:description>
          <maml:para>The height in metres of a footprint that has neither a height nor levels. Without it, such a footprint is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between the cells of a table, or Tab. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark. The default is UTF-8 for GeoJSON, and for a table what its bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightProperty</maml:name>
        <maml:description>
          <maml:para>The property of a footprint that holds its height, where that is not height. Values are metres, unless they end in ft.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Obstacle</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A footprint has its Name, or else its number as in Feature 12, its Height, and its Outline in well-known text.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The results are light on the plane, not a panel's electrical loss. docs/shade.md in the module's folder has the whole story.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Sunlit hours behind a block ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content block.geojson '{ "type": "Feature", "properties": { "name": "Block", "building:levels": 5 },',
    '"geometry": { "type": "Polygon", "coordinates": [[[13.4047, 52.5196], [13.4053, 52.5196], [13.4053, 52.5198], [13.4047, 52.5198]]] } }'
$town = Import-SolarObstacle block.geojson
Get-SolarDay 52.52 13.405 -Date 2026-12-21 -TimeZone Europe/Berlin -Obstacle $town -ObserverHeight 1.5</dev:code>
        <dev:remarks>
          <maml:para>The block is 15 m high, and stands 22 m south of the site.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A table of obstacles ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content garden.csv 'Kind,Name,Bearing,Distance,Width,Height', 'Building,Barn,SW,12,15,9', 'Tree,Oak,140,9,8,14'
Import-SolarObstacle garden.csv</dev:code>
        <dev:remarks>
          <maml:para>Lengths are metres.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Footprints without heights ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content shed.geojson '{ "type": "Feature", "properties": { "name": "Shed" },',
    '"geometry": { "type": "Polygon", "coordinates": [[[13.4049, 52.5199], [13.405, 52.5199], [13.405, 52.51993], [13.4049, 52.51993]]] } }'
Import-SolarObstacle shed.geojson -DefaultHeight 2.5</dev:code>
        <dev:remarks>
          <maml:para>Each footprint that gives no height is taken to be 2.5 m high.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-SolarObstacle</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SolarSite</command:name>
      <maml:description>
        <maml:para>Reads a list of places, or of places and times, from a table, GPX or GeoJSON, or the site of a weather file.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarSite</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Finds the encoding, the delimiter and the header by itself, and gives rows that the other cmdlets take. The file needs a Latitude column. Headers may have any letter case, spaces and units, as in Lon [deg W], Altitude (ft) or Time (UTC). Elevation or Height is the altitude, unless the file has an Altitude, Azimuth or Zenith column. Date and time may be in separate columns.

The whole file is looked through first, so one day-month order and one decimal mark hold for all rows; then the rows stream. A bad row gives one error with its line number, and the others go on. An empty or unreadable coordinate or time makes a row bad.

A table may also be in a .gz file or an .xlsx workbook. GPX gives its waypoints and the points of its routes and tracks, and GeoJSON its points with their properties. A weather file that Import-SolarWeather recognises gives its one site.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SolarSite</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SolarSite</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. It is needed only where no date in the file shows the order; without it the current culture then decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark: a name such as windows-1250, a code page's number, or an Encoding. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FileTimeZone</maml:name>
        <maml:description>
          <maml:para>The clock that the file's times are really in, over any zone or offset that it states: a name, an offset or Auto. A named zone follows its summer time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>The names of all the columns, such as Date, Time, GHI, for a file that has none or no usable ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed, and a name that exists as written is not taken for a pattern.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skip</maml:name>
        <maml:description>
          <maml:para>How many lines to pass over first, where those above the table are taken for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Lines</command:parameterValue>
        <dev:type>
          <maml:name>Lines</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. It becomes each row's TimeZone. Times for which the file gives no zone are read in it, and all times are shown in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSite</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Latitude, Longitude, Altitude, TimeZone and Time, each $null where the file has no such column, then the file's other columns. Time is a DateTimeOffset where the file gives an offset or a zone, and otherwise a DateTime that follows a later -TimeZone. A column of dates alone comes as Date.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file may have up to 256 MB, also unpacked, and a line up to 65,536 characters. The page docs/input.md lists the headers and units that are understood, and docs/weather.md the other formats and their limits.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Today's sunrise for a list of sites ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-SolarSite sites.csv | Get-SolarDay</dev:code>
        <dev:remarks>
          <maml:para>Each row gives its own name, coordinates and zone.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A spreadsheet saved in Germany ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content log.csv 'Field log', 'Site;Lat;Lon;Height (m);Date;Time', 'Jena;50,93;11,59;143;21.06.2026;14:30'
Import-SolarSite log.csv | Get-SolarPosition -TimeZone Europe/Berlin</dev:code>
        <dev:remarks>
          <maml:para>The title is skipped. The file names no zone, so 14:30 is read in the zone that the next cmdlet is given.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Panels with their own tilt ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content roofs.csv 'Name,Lat,Lon [deg W],Tilt (deg),Surface azimuth', 'Barn,39.74,104.99,35,180'
Import-SolarSite roofs.csv | Get-ClearSkyInsolation -Date 2026-06-21 -Daily</dev:code>
        <dev:remarks>
          <maml:para>The longitude becomes -104.99. Columns that a cmdlet reads get its name and unit.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Collecting the bad rows ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content mixed.csv 'Name,Latitude,Longitude', 'Quito,-0.22,-78.51', 'Lima,,-77.04'
$sites = Import-SolarSite mixed.csv -ErrorAction SilentlyContinue -ErrorVariable bad
$bad.TargetObject</dev:code>
        <dev:remarks>
          <maml:para>The target of each error is the row's cells.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A track, in its own zone ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content walk.gpx '&lt;gpx&gt;&lt;trk&gt;&lt;trkseg&gt;&lt;trkpt lat="46.56" lon="7.98"&gt;&lt;time&gt;2026-06-21T10:00:00Z&lt;/time&gt;&lt;/trkpt&gt;&lt;/trkseg&gt;&lt;/trk&gt;&lt;/gpx&gt;'
Import-SolarSite walk.gpx -TimeZone Auto | Get-SolarPosition</dev:code>
        <dev:remarks>
          <maml:para>The time is shown as 12:00 in Europe/Zurich.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarIrradiance</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SolarWeather</command:name>
      <maml:description>
        <maml:para>Reads a weather file, or any table that has a time, into rows of measured sunlight.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarWeather</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Recognises EPW, TMY3, NSRDB and SAM, PVGIS, PVWatts, CAMS, SURFRAD, MIDC, SolarAnywhere, Campbell TOA5, NASA POWER and Open-Meteo, also in a .gz file or an .xlsx workbook. Each format's zone, the end of the interval that it stamps, its units and its missing values are taken into account. Any other table is read by the names of its columns.

The rows carry their site, time and interval, so the other cmdlets compute for the right span. The light is held against the Sun, and one warning names a unit or a clock that looks wrong, with the parameter that mends it. A bad row gives one error with its line number, and the others go on.

If a table is not understood, you need not edit it: -Column, -Unit, -DateFormat, -Header, -Skip and -FileTimeZone say what it does not. What you type beats what the file says.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SolarWeather</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="f">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherFormat</command:parameterValue>
          <dev:type>
            <maml:name>WeatherFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year</command:parameterValue>
          <dev:type>
            <maml:name>Year</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt, a">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsSeries</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SolarWeather</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="f">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherFormat</command:parameterValue>
          <dev:type>
            <maml:name>WeatherFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year</command:parameterValue>
          <dev:type>
            <maml:name>Year</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt, a">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsSeries</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt, a">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres, in place of the file's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsSeries</maml:name>
        <maml:description>
          <maml:para>Gives one series of columns for each site, in place of rows. The other cmdlets work many times faster on it. $series['GHI'] is a column, and $series.GetRows() gives the rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field: @{ GHI = 'Pyranometer 2' }, or $null for none. In a plain table any field can be named, such as Time. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. It is needed only where no date in the file shows the order; without it the current culture then decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark: a name such as windows-1250, a code page's number, or an Encoding. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FileTimeZone</maml:name>
        <maml:description>
          <maml:para>The clock that the file's times are really in, over any zone or offset that it states: a name, an offset or Auto. A named zone follows its summer time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="f">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>EPW, TMY3, NSRDB (or SAM), PVGIS, PVWatts, CAMS, SURFRAD, MIDC, SolarAnywhere, TOA5, NasaPower or OpenMeteo: a file in another format is refused. Table reads any file as a plain table. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">WeatherFormat</command:parameterValue>
        <dev:type>
          <maml:name>WeatherFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>The names of all the columns, such as Date, Time, GHI, for a file that has none or no usable ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 10m, in place of what the format says. It needs -Stamp. A plain table's values are otherwise instants.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, in place of the file's: a number, or text such as 33.9 S.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, in place of the file's: a number, or text such as 105.2 W.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed, and a name that exists as written is not taken for a pattern.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin, or a pasted pair. It brings its name, its altitude and its zone, each unless typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place</command:parameterValue>
        <dev:type>
          <maml:name>Place</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skip</maml:name>
        <maml:description>
          <maml:para>How many lines to pass over first, where those above the table are taken for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Lines</command:parameterValue>
        <dev:type>
          <maml:name>Lines</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as -07:00, or Auto for the zone at the site. It is the clock of a file that states none; PVWatts and TOA5 files keep its standard time all year. Where the file states its clock, the instants stay and are shown in this zone; -FileTimeZone overrides that clock.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Year</maml:name>
        <maml:description>
          <maml:para>Moves all rows into one year. Without it, each month of a typical year stays in the year that it came from. A table without years needs it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Year</command:parameterValue>
        <dev:type>
          <maml:name>Year</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarWeather</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Latitude, Longitude, Altitude, TimeZone, Time, IntervalStart, IntervalEnd, then GHI, DNI and DHI in W/m2, Temperature in degrees Celsius, Pressure in hPa and Albedo, then the file's other columns. What the file lacks is $null, and so is the interval where the values are instants.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSeries</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsSeries, one for each site in the file. It has the same values as columns, with NaN for a gap.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file may have up to 256 MB, also unpacked. The page docs/weather.md gives each format's clock and units, and the other limits.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The Sun beside each row ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content hours.csv 'City,Latitude,Longitude,Time Zone,Elevation', 'Ridge,40.53,-108.54,-7,2168',
    'Year,Month,Day,Hour,GHI,DNI,DHI,Tdry', '2017,6,1,11,1000,900,100,21.5', '2017,6,1,12,1010,905,101,22.4'
Import-SolarWeather hours.csv | Get-SolarPosition -PassThru -Property Elevation, Azimuth | Export-Csv out.csv</dev:code>
        <dev:remarks>
          <maml:para>This is SAM's format, in which each hour starts at its time. An EPW or TMY3 file is read with the same command.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A logger's table of ten-minute means ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content mast.csv 'logged;Pyranometer (kW/m2)', '21.06.2026 12:10;0,84', '21.06.2026 12:20;0,85'
$columns = @{ Time = 'logged'; GHI = 'Pyranometer' }
Import-SolarWeather mast.csv -Column $columns -Place Lyon -Interval 10m -Stamp End</dev:code>
        <dev:remarks>
          <maml:para>The town gives the site and the zone. The flux becomes W/m2.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A typical year in one year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content typical.csv 'Time (UTC),Lat,Lon,GHI', '2011-01-15 12:00,45,8,310', '2006-07-15 12:00,45,8,890'
Import-SolarWeather typical.csv -Year 2026 -TimeZone Auto | Select-Object Time, GHI</dev:code>
        <dev:remarks>
          <maml:para>Both rows move to 2026, and are shown in the zone of their site.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A table with no header, in joules ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content station.txt '15.06.23 11:00 252', '15.06.23 12:00 288'
Import-SolarWeather station.txt -Header Date, Time, GHI -DateFormat dd.MM.yy -Unit @{ GHI = 'J/cm2' } `
    -Place Utrecht -Interval 1h -Stamp End | Select-Object Time, GHI</dev:code>
        <dev:remarks>
          <maml:para>252 J/cm2 in an hour is 700 W/m2.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A series, for speed ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content noon.csv 'time,GHI', '2026-06-21T10:00Z,610', '2026-06-21T11:00Z,845', '2026-06-21T12:00Z,860'
Import-SolarWeather noon.csv -Place Lyon -AsSeries | Get-SurfaceInsolation -Tilt 35 | Measure-Insolation</dev:code>
        <dev:remarks>
          <maml:para>The totals are those of the rows, but no object is made for each row.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarSite</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarPosition</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Insolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Install-OrbitalSolution</command:name>
      <maml:description>
        <maml:para>Installs the tables of La2004 and BergerLoutre1991 for Get-Orbit.</maml:para>
      </maml:description>
      <command:verb>Install</command:verb>
      <command:noun>OrbitalSolution</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Downloads the published files into your own cache, or takes them from -Source.

A file is kept only if its SHA-256 is that of the published one, and it is then renamed into place, so a cut, corrupt or concurrent download never leaves a bad file. A source may send 16 MB at most for each. A file that is already installed and sound is not fetched again, and a damaged one is replaced.

The cache is the folder in the environment variable INSOLATION_DATA. Without it, it is Insolation in your local application data, such as %LOCALAPPDATA% or ~/.local/share. To uninstall a solution, delete its files.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Install-OrbitalSolution</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Solution</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SolutionName[]</command:parameterValue>
          <dev:type>
            <maml:name>SolutionName[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Source</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Location</command:parameterValue>
          <dev:type>
            <maml:name>Location</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Fetches files that are already installed and sound.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Solution</maml:name>
        <maml:description>
          <maml:para>La2004, BergerLoutre1991 or both, which is the default. Berger1978 is built in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SolutionName[]</command:parameterValue>
        <dev:type>
          <maml:name>SolutionName[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Source</maml:name>
        <maml:description>
          <maml:para>A folder, or the http or https address of one, that holds the files under their published names, with or without .gz.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Location</command:parameterValue>
        <dev:type>
          <maml:name>Location</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>The longest that the download of one file from one address may take, such as 90s. The default is 10m. A download also fails when the server is silent for 30 seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>It takes no pipeline input.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The installed files.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>La2004 is fetched from https://ssp.imcce.fr/insola/earth/online/earth/La2004/, and failing that from the publisher's older address, http://vo.imcce.fr/insola/earth/online/earth/La2004/. orbit91 comes from NOAA's https://www.ncei.noaa.gov/pub/data/paleo/climate_forcing/orbital_variations/insolation/, and failing that from climlab's http://www.atmos.albany.edu/facstaff/brose/resources/climlab_data/orbital/. The same SHA-256 is required of every address, and a busy server is tried up to four times. The addresses are those that other public projects use, and could not be tried: the cmdlet is tested only against folders and a local server. If they fail, get the files another way and give -Source.

The tables are the work of Laskar et al. (2004) and Berger and Loutre (1991). Cite them when you use them.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: From the publisher ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Install-OrbitalSolution La2004
Get-Orbit -Kyear -50000 -Solution La2004</dev:code>
        <dev:remarks>
          <maml:para>Fetches two files, 6.5 MB in all.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Without a network ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Install-OrbitalSolution -Source ./tables</dev:code>
        <dev:remarks>
          <maml:para>Installs both solutions from a folder that holds their files, gzipped or not.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: From a slow mirror ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Install-OrbitalSolution BergerLoutre1991 -Source https://mirror.example/orbits/ -Timeout 30m</dev:code>
        <dev:remarks>
          <maml:para>Asks for orbit91, and for orbit91.gz if the mirror lacks that.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-Insolation</command:name>
      <maml:description>
        <maml:para>Sums rows of W/m2 into kWh/m2 by hour, day, month or year.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Insolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one row for each site, surface and period. It takes rows in any order, or a series. Periods follow the rows' own zone.

A mean over an interval counts for that interval, and is split where a period ends. An instant counts until the next: 10:00, 11:00, 12:00, 15:00 and 16:00 cover five hours, since a step over 1.5 times those around it is a gap. A daily row counts for its day. A time that comes twice counts once, with a warning, as do intervals that overlap.

A gap is never summed as darkness. The energy is that of the time that had data, and Coverage says how much of the period that was. A period without any row is left out.

A typical year, whose months come from different years, gives twelve months, or one year that is called Typical.

While rows come in the order of time and without a gap, each period is given out as soon as it is whole. A live log gets each period when the clock has passed it. Otherwise the periods wait for the last row.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-Insolation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>By</maml:name>
        <maml:description>
          <maml:para>The period: All (the default), Hour, Day, Month or Year. All runs from the first row to the end of the last.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h, for rows without IntervalStart and IntervalEnd. It needs -Stamp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The rows' orbit, where a saved row's own cannot be restored from its name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The columns of W/m2 to sum. The default is Tilted where there is a surface, and GHI or Global; for weather rows GHI, DNI and DHI; and otherwise Insolation. A unit in a column's name counts, as in 'POA (kW/m2)', and -Unit can give one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone whose days and months count. The default is the row's, or the offset of its time, or the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row with a time or a date, and a flux: from a cmdlet of this module, a saved copy of one, or a record of your own. Or a series.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.InsolationTotal</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The site, then Tilt and SurfaceAzimuth or Tracker, then:

- Period: such as 2026-06-21 14:00, 2026-06-21, 2026-06, 2026, Typical or All
- Start, End: its bounds; null for rows that have only a day of the year
- Coverage: the share of the period that had data, from 0 to 1, for the property that had least
- TiltedEnergy, GHIEnergy and so on: kWh/m2 for each property; null where it had no data
- SunlitHours: how long the Sun would reach half of the surface or more, if there were no clouds
- ShadeLoss: the fraction of the light that shade takes; 0.08 is 8%
- TiltedUnshadedEnergy: kWh/m2 that the surface would get if nothing shaded it
- AxisTilt, AxisAzimuth, MaxAngle, GroundCoverageRatio: those of a tracker or of rows
- IsTypicalYear, IsClearSky: whether the period is of a typical year, and whether the light is a model's without clouds</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>docs/roofs.md takes a roof from a weather file to monthly totals. For units, signs and time, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A roof's clear months ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 48.14 11.58 -Date 2026-01-01 -End 2026-12-31 -TimeZone Europe/Berlin -Tilt 35 |
    Measure-Insolation -By Month</dev:code>
        <dev:remarks>
          <maml:para>TiltedEnergy is on the roof, and GlobalEnergy on level ground.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The parts of a day ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 40 -105 -Date 2026-06-21 -Step 5m -TimeZone America/Denver -Tilt 90 -SurfaceAzimuth E, S |
    Measure-Insolation -Property TiltedDirect, TiltedDiffuse, TiltedReflected | Format-List</dev:code>
        <dev:remarks>
          <maml:para>Gives one total for each wall.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A column of your own ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>'Time,Sensor', '2026-06-21T10:00Z,510', '2026-06-21T11:00Z,', '2026-06-21T12:00Z,730' | ConvertFrom-Csv |
    Measure-Insolation -Property Sensor -Interval 1h -Stamp End</dev:code>
        <dev:remarks>
          <maml:para>SensorEnergy is 1.24 kWh/m2, and Coverage two thirds.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Orbit</command:name>
      <maml:description>
        <maml:para>Makes the orbit of any planet, or a changed copy of another orbit.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Orbit</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Use it to ask "what if": give the elements that you want to change, and the rest are Earth's, or those of -From. Pipe the orbit into another cmdlet, or give it as -Orbit.

No element follows from another. For a planet farther out, give its -SolarConstant and -DaysPerYear as well as its -SemiMajorAxis.

On the new planet, DayOfYear, Days and a daily Energy count its own solar days, and the March equinox is day 80. Other times stay in Earth's units.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Orbit</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Eccentricity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obliquity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerihelionLongitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SemiMajorAxis</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">AstronomicalUnits</command:parameterValue>
          <dev:type>
            <maml:name>AstronomicalUnits</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DaysPerYear</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Days</command:parameterValue>
          <dev:type>
            <maml:name>Days</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SolarDay</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">KeplerMethod</command:parameterValue>
          <dev:type>
            <maml:name>KeplerMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Epoch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MeanAnomalyAtEpoch</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DaysPerYear</maml:name>
        <maml:description>
          <maml:para>The planet's own solar days in one orbit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Days</command:parameterValue>
        <dev:type>
          <maml:name>Days</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Eccentricity</maml:name>
        <maml:description>
          <maml:para>From 0, a circle, to 0.99.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Number</command:parameterValue>
        <dev:type>
          <maml:name>Number</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Epoch</maml:name>
        <maml:description>
          <maml:para>The instant at which the planet has -MeanAnomalyAtEpoch, in UTC unless it has an offset. An orbit without one has its March equinox at 2025-03-20T09:01Z.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The orbit that supplies the elements that are left out: a name, an orbit or a hashtable. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MeanAnomalyAtEpoch</maml:name>
        <maml:description>
          <maml:para>In degrees, 0 at perihelion. It goes with -Epoch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Exact solves Kepler's equation. Series uses the third-order series of climlab and Insolation.jl, and warns above an eccentricity of 0.1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">KeplerMethod</command:parameterValue>
        <dev:type>
          <maml:name>KeplerMethod</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name that the results show. The default is Custom. The name of a built-in orbit or a solution, such as Mars, is refused: to start from Mars, write -From Mars.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obliquity</maml:name>
        <maml:description>
          <maml:para>The tilt of the axis, from 0 to 180 degrees.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerihelionLongitude</maml:name>
        <maml:description>
          <maml:para>The Sun's longitude at perihelion, in degrees from the March equinox: 283 for Earth. Add 180 to the value of a table that says 103.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SemiMajorAxis</maml:name>
        <maml:description>
          <maml:para>In au. It scales Distance, and leaves the flux as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">AstronomicalUnits</command:parameterValue>
        <dev:type>
          <maml:name>AstronomicalUnits</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The flux at the semi-major axis, in W/m2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarDay</maml:name>
        <maml:description>
          <maml:para>The time from one mean noon to the next, such as 10h, 24h39m35s or a TimeSpan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An orbit, for -From.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Orbits.Orbit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An orbit, with the properties that Get-Orbit describes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>-Orbit also takes a hashtable with these parameters as keys, such as @{ Obliquity = 60 }.

A row holds only the name of its orbit. To pipe in rows that went through a file, give the orbit again as -Orbit.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: An Earth that lies on its side ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-Orbit -Obliquity 90 | Get-MeanInsolation -Latitude 0, 45, 90</dev:code>
        <dev:remarks>
          <maml:para>The poles get more sunlight in a year than the equator.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Another planet ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$uranus = New-Orbit Uranus -Eccentricity 0.047 -Obliquity 97.77 -SemiMajorAxis 19.19 -SolarConstant 3.7 -DaysPerYear 42718 -SolarDay 17.24h
Get-DailyInsolation -Latitude '-90..90 by 30' -SolarLongitude 90 -Orbit $uranus</dev:code>
        <dev:remarks>
          <maml:para>Above 90 degrees of obliquity the planet spins backward.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The ice ages with the tilt held still ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-Orbit -Kyear '-100..0 by 10' | New-Orbit -Obliquity 23.44 | Get-DailyInsolation -Latitude 65 -SolarLongitude 90</dev:code>
        <dev:remarks>
          <maml:para>Each copy keeps its Kyear, so what varies is the effect of precession and eccentricity alone.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-Orbit</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-MeanInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarSeason</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-SolarObstacle</command:name>
      <maml:description>
        <maml:para>Describes a building, a tree, an overhang or a fin in metres, for -Obstacle.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>SolarObstacle</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Makes something that casts shade on a surface. Obstacles stand on level ground, and are measured from the middle of the surface. Give the height of that middle as -ObserverHeight on the cmdlet that takes the obstacle.

- A Building needs -Bearing, -Distance, -Width and -Height. It is a box whose near wall faces the surface.
- A Tree needs the same four. It is an ellipsoid crown, which lets some light through.
- An Overhang needs -Depth. It is a plate square to the surface, above its top edge.
- A Fin needs -Depth. It is such a plate along a side edge.

Overhangs and fins are fixed to the surface, so they need its -Size. A length that the kind does not have is an error. -Obstacle also takes a hashtable with these parameters as its keys.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-SolarObstacle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ObstacleKind</command:parameterValue>
          <dev:type>
            <maml:name>ObstacleKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bearing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Distance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CrownBase</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Transmittance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BareTransmittance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Extension</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Side</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">FinSide</command:parameterValue>
          <dev:type>
            <maml:name>FinSide</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BareTransmittance</maml:name>
        <maml:description>
          <maml:para>The share that passes the bare crown, such as 0.6. With it, the tree is bare from November to April, or from May to October south of the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bearing</maml:name>
        <maml:description>
          <maml:para>The direction from the surface to the middle of the near wall, or to the trunk: degrees clockwise from north, or a point such as SW.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CrownBase</maml:name>
        <maml:description>
          <maml:para>The height above the ground at which the crown begins, in metres. The default is a quarter of -Height.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>In metres: how far an overhang or a fin stands out from the surface, or how far a building runs back from its near wall. For a building the default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Distance</maml:name>
        <maml:description>
          <maml:para>Metres over the ground from the middle of the surface to the middle of the near wall, or to the trunk.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Extension</maml:name>
        <maml:description>
          <maml:para>How many metres an overhang runs on past the surface, on each side. Without it, the overhang is endless.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gap</maml:name>
        <maml:description>
          <maml:para>Metres between the edge of the surface and the overhang or the fin. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The height of the roof or of the treetop above the ground, in metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Building, Tree, Overhang or Fin.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ObstacleKind</command:parameterValue>
        <dev:type>
          <maml:name>ObstacleKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for messages and charts. The default is the kind.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Side</maml:name>
        <maml:description>
          <maml:para>Which edge has a fin, as seen from outside: Left, Right or Both, which is the default. On a wall that faces south, left is west.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">FinSide</command:parameterValue>
        <dev:type>
          <maml:name>FinSide</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Transmittance</maml:name>
        <maml:description>
          <maml:para>The share of the light that passes the crown in leaf, from 0 to 1. The default is 0.1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The width of the near wall or of the crown, in metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Obstacle</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Kind and the lengths, with their defaults filled in. A copy that went through a job or Export-Csv works as -Obstacle too.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The results are light on the plane, not a panel's electrical loss. docs/shade.md in the module's folder has the whole story.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: What a barn costs a roof ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$barn = New-SolarObstacle Building -Name Barn -Bearing SW -Distance 12 -Width 15 -Height 9
Get-ClearSkyInsolation Berlin -Date 2026-12-21 -Interval 1h -Stamp Start -Tilt 35 -Size 8, 4 -ObserverHeight 5 -Obstacle $barn | Measure-Insolation</dev:code>
        <dev:remarks>
          <maml:para>ShadeLoss is the share of the day's light that the barn takes.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A tree that is bare in winter ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$oak = New-SolarObstacle Tree -Bearing S -Distance 8 -Width 9 -Height 16 -BareTransmittance 0.6
Get-SolarDay Berlin -Date 2026-03-21, 2026-09-21 -Obstacle $oak -ObserverHeight 1</dev:code>
        <dev:remarks>
          <maml:para>The Sun takes the same path on both days, but in March it shines through the crown.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A window in a deep wall ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$reveal = (New-SolarObstacle Overhang -Depth 0.3 -Extension 0), (New-SolarObstacle Fin -Depth 0.3)
Get-SunEvent Berlin -Date 2026-04-15 -Tilt 90 -SurfaceAzimuth S -Size 1.2, 1.5 -Obstacle $reveal</dev:code>
        <dev:remarks>
          <maml:para>Gives the times between which half of the window or more is lit.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarObstacle</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Show-InsolationChart</command:name>
      <maml:description>
        <maml:para>Draws rows, a series, a grid or orbits in the terminal.</maml:para>
      </maml:description>
      <command:verb>Show</command:verb>
      <command:noun>InsolationChart</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Picks a chart as Export-InsolationChart does, and returns it as lines of text that fit the window. A day of Get-SolarPosition gives the day's curve. With a skyline, obstacles or -Kind SunPath, it gives the Sun's elevation against its azimuth.

There is colour when the lines go straight to a terminal, or when $PSStyle.OutputRendering is Ansi. There is none when NO_COLOR is set or the rendering is PlainText; symbols then tell the lines apart, and shades the bands of a map. Negative values are then strokes such as - and =.

It uses braille and block characters where the console's encoding is Unicode, and otherwise ASCII.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Show-InsolationChart</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ascii</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Columns</command:parameterValue>
          <dev:type>
            <maml:name>Columns</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ascii</maml:name>
        <maml:description>
          <maml:para>Uses only ASCII characters, for a font that has no braille.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The most lines to use, from 8 to 500. The default fits the window.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Lines</command:parameterValue>
        <dev:type>
          <maml:name>Lines</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to draw: rows, series, grids or orbits, and any horizon or obstacles to draw with them. A bad item gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Line, Profile, Contour, SunPath, Map, Bar, Carpet, Orientation or Sunlit, in place of the chart that the input suggests. For the hours of a year at one place, Contour and Carpet draw the hour against the day, and Sunlit the share of direct sunlight that passes the shade, by month and hour.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground, from where the obstacles of -Obstacle are seen. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>Obstacles to draw on the Sun's path, with their names: those of New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys, or files. They take the place of any that the rows were computed for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>What to draw, such as DayLength or Sunrise, Sunset. Properties of one unit share a panel. The default is the main result of the cmdlet that made the input.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>Takes the place of the title that says what is drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>In columns, from 20 to 1000. The default fits the window up to 160, and is 80 where there is none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Columns</command:parameterValue>
        <dev:type>
          <maml:name>Columns</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Rows, series, grids and orbits, also after a job, JSON or Import-Csv; the result of Import-SolarIrradiance; a horizon; obstacles.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each line of the chart.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Control characters in names and titles become spaces.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Today's sunshine ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation 52.52 13.405 -Date today -Step 10m -TimeZone Europe/Berlin | Show-InsolationChart</dev:code>
        <dev:remarks>
          <maml:para>The line above the plot gives the peak.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The year at every latitude ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation '-90..90' -DayOfYear '1..365' -AsGrid | Show-InsolationChart</dev:code>
        <dev:remarks>
          <maml:para>Each colour in the key starts at the value beside it.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Day length as plain text ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-DailyInsolation 0, 45, 70 -DayOfYear '1..365' | Show-InsolationChart DayLength -Ascii -Width 72 -Height 20 |
    Set-Content day-length.txt</dev:code>
        <dev:remarks>
          <maml:para>Lines that go on down the pipeline have no colour.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Months as bars ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ClearSkyInsolation Berlin -Date 2026-01-01 -End 2026-12-31 -Daily -Tilt 35 | Measure-Insolation -By Month | Show-InsolationChart</dev:code>
        <dev:remarks>
          <maml:para>Each bar is the month's energy on the roof under a clear sky.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-InsolationChart</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Start-InsolationExplorer</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Start-InsolationExplorer</command:name>
      <maml:description>
        <maml:para>Serves an interactive page for teaching, and opens it in the browser.</maml:para>
      </maml:description>
      <command:verb>Start</command:verb>
      <command:noun>InsolationExplorer</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The page has three parts, each with sliders that redraw a chart:

- The curve of a cloudless day, for a place or a latitude, a date, a pressure and a model.
- The year at every latitude, for an eccentricity, an obliquity and a perihelion, or for a time in the past or the future.
- How sunlight differed from today's through the ice ages of the last million years.

Each chart can be saved as SVG or PNG, and shows the PowerShell command that gives the same numbers. The page's address keeps what you have set, so you can reload it, go back, or bookmark a view.

The cmdlet returns the page's address, and serves until you press Ctrl+C. Only this computer can reach the page, and it loads nothing from the internet.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Start-InsolationExplorer</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Port</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Port</command:parameterValue>
          <dev:type>
            <maml:name>Port</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBrowser</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBrowser</maml:name>
        <maml:description>
          <maml:para>Serves the page without opening a browser.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Port</maml:name>
        <maml:description>
          <maml:para>The port on 127.0.0.1. One that is in use is an error. The default, 0, takes any that is free.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Port</command:parameterValue>
        <dev:type>
          <maml:name>Port</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The address of the page.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The server refuses a request for any host but 127.0.0.1 or localhost with its own port, so a tunnel must use the same port at both ends.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Open the explorer ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Start-InsolationExplorer</dev:code>
        <dev:remarks>
          <maml:para>It takes a free port.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep one address ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Start-InsolationExplorer -Port 8080 -NoBrowser</dev:code>
        <dev:remarks>
          <maml:para>The page is at http://127.0.0.1:8080/, so bookmarks work again the next time.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Go on using the prompt ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$job = Start-ThreadJob { Import-Module Insolation; Start-InsolationExplorer }</dev:code>
        <dev:remarks>
          <maml:para>Stop-Job $job ends it and frees the port.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-InsolationChart</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ClearSkyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-DailyInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-Daylight</command:name>
      <maml:description>
        <maml:para>Tests whether the Sun is up.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>Daylight</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives $true from the instant of the sunrise that Get-SunEvent reports, and $false from that of the sunset. With no time it answers for now. With -Tilt, it says whether the Sun lights half of that surface or more.

Lists give one Boolean for every combination: time varies slowest, then latitude, then longitude. PowerShell's if takes any list of two or more for true, so test one place and one time in a condition.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-Daylight</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d, da, dat">
          <maml:name>Date</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Date[]</command:parameterValue>
          <dev:type>
            <maml:name>Date[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>End</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time</command:parameterValue>
          <dev:type>
            <maml:name>Time</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="s">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Calendar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Calendar</command:parameterValue>
          <dev:type>
            <maml:name>Calendar</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. It does not lower the horizon: for the view from a summit, give -Elevation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian (the default, also before 1582), Julian, or a climate model's NoLeap or 360Day. CF spellings such as 360_day work too. For a model, the orbit is scaled to its year, with the March equinox at noon UTC on 21 March. The results gain CalendarDate, the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d, da, dat">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, with a time of day in -Time, or with -Step to go through each. A date alone is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Elevation</maml:name>
        <maml:description>
          <maml:para>The elevation above which the Sun's centre counts as up, in degrees and without refraction. The default is -0.8333, that of sunrise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last time or date of a run that starts at -Time or -Date. It is included: -End 2026-12-31 takes in all of that day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Accepted so that one set of parameters serves every cmdlet. It has no effect here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Adds the results to your piped records, after their own columns. -Property chooses which. If a record already has a column Elevation, the result is called SolarElevation. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record; * is a wildcard. The default is those that the table shows. To choose columns without -PassThru, use Select-Object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="s">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m or 1d. Whole days follow the calendar; shorter steps are elapsed time. The default is 1h.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way that the surface faces: degrees clockwise from north, or a point such as SW. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The tilt of one surface, in degrees: 0 is level and 90 a wall. The Sun then counts only while it lights half of that surface or more. A piped record's Tilt counts only with -Size.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. '2026-06-21 14:30' is local time in -TimeZone. Text with Z or an offset, a DateTimeOffset and the result of Get-Date are the same instant in any zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>The zone in which times are read and shown: a name such as Europe/Berlin, a Windows name, an offset such as +05:45, or Auto for the zone at each site's coordinates. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with Latitude and Longitude, and perhaps Time and TimeZone; or an instant.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether the Sun is up. -PassThru adds that to each record as Daylight.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Choose a theme ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>if (Test-Daylight 52.52 13.405) { 'Light' } else { 'Dark' }</dev:code>
        <dev:remarks>
          <maml:para>Answers for now.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Light enough to work outside ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Test-Daylight 59.33 18.07 -Time '2026-12-21 15:30' -TimeZone Europe/Stockholm -Elevation -6</dev:code>
        <dev:remarks>
          <maml:para>Counts civil twilight as daylight.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Sites in daylight ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Where-Object { $_ | Test-Daylight -Time 2026-06-21T00:00Z }</dev:code>
        <dev:remarks>
          <maml:para>Keeps the records of the places where the Sun is up at that instant.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Is the Sun on this wall? ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Test-Daylight Berlin -Time '2026-06-21 10:00' -Tilt 90 -SurfaceAzimuth W</dev:code>
        <dev:remarks>
          <maml:para>False: the Sun is up, but behind the wall.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SolarDay</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Wait-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-SolarWeather</command:name>
      <maml:description>
        <maml:para>Shows how weather was read, and holds its light against the Sun.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>SolarWeather</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes a weather file, piped rows or a series. Three lines named Read tell what was read as what: the site, the times and the columns. Then comes one line for each check:

- Times: many rows share a time, intervals overlap, or a day's value sits at one instant.
- Gaps: rows are missing or empty.
- Level: whole days have more light than arrives above the atmosphere, or even the brightest has far too little.
- Clock: the daylight is shifted by 20 minutes or more.
- Limits: a value is more than the Sun can give.
- Closure: GHI is not the sum of its direct and diffuse parts.
- Stuck: a daytime value repeats for an hour.

A failed check names the likely cause, and the parameter that mends it. A check that cannot be made passes, and its message starts with "Not checked". Every cmdlet that takes measured light warns of Times, Level, Clock and Limits by itself.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-SolarWeather</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherFormat</command:parameterValue>
          <dev:type>
            <maml:name>WeatherFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year</command:parameterValue>
          <dev:type>
            <maml:name>Year</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-SolarWeather</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherFormat</command:parameterValue>
          <dev:type>
            <maml:name>WeatherFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year</command:parameterValue>
          <dev:type>
            <maml:name>Year</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-SolarWeather</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">WeatherFormat</command:parameterValue>
          <dev:type>
            <maml:name>WeatherFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Year</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Year</command:parameterValue>
          <dev:type>
            <maml:name>Year</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place</command:parameterValue>
          <dev:type>
            <maml:name>Place</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Lines</command:parameterValue>
          <dev:type>
            <maml:name>Lines</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FileTimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Stamp</command:parameterValue>
          <dev:type>
            <maml:name>Stamp</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="d">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Character</command:parameterValue>
          <dev:type>
            <maml:name>Character</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres, in place of the file's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field: @{ GHI = 'Pyranometer 2' }, or $null for none. In a plain table any field can be named, such as Time. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. It is needed only where no date in the file shows the order; without it the current culture then decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="d">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character between cells, or Tab. A space stands for any run of spaces. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Character</command:parameterValue>
        <dev:type>
          <maml:name>Character</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark: a name such as windows-1250, a code page's number, or an Encoding. The default is UTF-8, UTF-16 or Windows-1252, as the bytes show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Encoding</command:parameterValue>
        <dev:type>
          <maml:name>Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FileTimeZone</maml:name>
        <maml:description>
          <maml:para>The clock that the file's times are really in, over any zone or offset that it states: a name, an offset or Auto. A named zone follows its summer time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>EPW, TMY3, NSRDB (or SAM), PVGIS, PVWatts, CAMS, SURFRAD, MIDC, SolarAnywhere, TOA5, NasaPower or OpenMeteo: a file in another format is refused. Table reads any file as a plain table. The default is found from the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">WeatherFormat</command:parameterValue>
        <dev:type>
          <maml:name>WeatherFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>The names of all the columns, such as Date, Time, GHI, for a file that has none or no usable ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Rows of weather, records with a time and light, or a series. Piped files and paths are read as -Path is. -Format, -Year, -Header, -Skip, -FileTimeZone, -Delimiter and -Encoding are for files only.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 10m, in place of what the format says. It needs -Stamp. A plain table's values are otherwise instants.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, in place of the file's: a number, or text such as 33.9 S.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>One or more files, named exactly. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, in place of the file's: a number, or text such as 105.2 W.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the rows in place of the checks, each with Quality and Clearness. They come after the last row is read, since a wrong clock is a fault of them all. A series gives a series.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>One or more files. Wildcards are allowed, and a name that exists as written is not taken for a pattern.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin, or a pasted pair. It brings its name, its altitude and its zone, each unless typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place</command:parameterValue>
        <dev:type>
          <maml:name>Place</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skip</maml:name>
        <maml:description>
          <maml:para>How many lines to pass over first, where those above the table are taken for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Lines</command:parameterValue>
        <dev:type>
          <maml:name>Lines</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Whether each time is the Start, the Middle or the End of its -Interval. The two go together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as -07:00, or Auto for the zone at the site. It is the clock of a file that states none; PVWatts and TOA5 files keep its standard time all year. Where the file states its clock, the instants stay and are shown in this zone; -FileTimeZone overrides that clock.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Year</maml:name>
        <maml:description>
          <maml:para>Moves all rows into one year. Without it, each month of a typical year stays in the year that it came from. A table without years needs it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Year</command:parameterValue>
        <dev:type>
          <maml:name>Year</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Rows, records, a series, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.WeatherCheck</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Check, Passed, Count and Message, then the Source. Count is the number of rows that a fault touches, or that were read.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.CheckedWeather</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, each row with Quality, which is Good or the checks that it fails, and Clearness, its GHI over the light above the atmosphere. That is $null at night.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SolarSeries</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru and a series, that series with those two columns.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The page docs/checks.md gives each rule, and the share of faults that the checks catch.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find a wrong unit ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content days.csv 'date,Q', '2023-06-10,1800', '2023-06-11,2160', '2023-06-12,2520'
Test-SolarWeather days.csv -Place Utrecht -Column @{ GHI = 'Q' }</dev:code>
        <dev:remarks>
          <maml:para>Level fails, and says to give -Unit @{ GHI = 'J/cm2' }.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep the good rows ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content log.csv 'time,GHI', '2026-06-21T01:00Z,650', '2026-06-21T11:00Z,845', '2026-06-21T12:00Z,860'
Import-Csv log.csv | Test-SolarWeather -Place Lyon -PassThru | Where-Object Quality -EQ Good</dev:code>
        <dev:remarks>
          <maml:para>The first row has light at night, so it is left out.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See how a file is read ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content station.csv 'Zeit;Globalstrahlung (W/m2)', '21.06.2026 12:00;845,5', '21.06.2026 13:00;860,0'
Test-SolarWeather station.csv -Place Freiburg -Column @{ GHI = 'Globalstrahlung' }</dev:code>
        <dev:remarks>
          <maml:para>It shows which column is read as what, in which unit and on which clock, and then each check.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SolarWeather</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SurfaceInsolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Insolation</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Wait-SunEvent</command:name>
      <maml:description>
        <maml:para>Waits for the next sunrise, sunset or other event, and returns it.</maml:para>
      </maml:description>
      <command:verb>Wait</command:verb>
      <command:noun>SunEvent</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Waits for the event that Get-SunEvent -Next gives, and shows the time left. It reads the clock five times a second, so a change of the clock does not make it late, and it returns as soon as a machine wakes that slept through the event. A loop never gets one event twice, even if the clock is set back. Ctrl+C stops it.

With several places it waits for all together, and gives each one's next event when that comes.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Wait-SunEvent</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="n">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Event</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">EventName[]</command:parameterValue>
          <dev:type>
            <maml:name>EventName[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotBefore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeOfDay</command:parameterValue>
          <dev:type>
            <maml:name>TimeOfDay</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotAfter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeOfDay</command:parameterValue>
          <dev:type>
            <maml:name>TimeOfDay</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tilt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SurfaceAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees[]</command:parameterValue>
          <dev:type>
            <maml:name>Degrees[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres[]</command:parameterValue>
          <dev:type>
            <maml:name>Metres[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="obs">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Obstacle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Obstacle[]</command:parameterValue>
          <dev:type>
            <maml:name>Obstacle[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">DateFormat</command:parameterValue>
          <dev:type>
            <maml:name>DateFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alt">
        <maml:name>Altitude</maml:name>
        <maml:description>
          <maml:para>The height of the site above sea level, in metres. It does not lower the horizon: for a mast or a summit, give -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Says which column is which, where its name is not recognised: @{ Time = 'logged'; Latitude = 'Y' }. $null sets a column aside. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>Says how to read a date such as 03/04/2026: en-GB for day first, en-US for month first. Without it the computer's culture decides, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>How the times are written, as a .NET format such as 'dd.MM.yy HH:mm', or Excel for a spreadsheet's serial dates. Usual forms need none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">DateFormat</command:parameterValue>
        <dev:type>
          <maml:name>DateFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Elevation</maml:name>
        <maml:description>
          <maml:para>An elevation of the Sun's centre in degrees, without refraction. The events are then Rising and Setting through it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Event</maml:name>
        <maml:description>
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. Dawn and Dusk are the civil ones. SunOn and SunOff are when the Sun begins and ceases to light a surface. The default is those two with -Tilt, and otherwise Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, an elevation raster or a folder of tiles, one from Import-SolarHorizon or Get-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A piped record, such as a row of Import-Csv. Its columns stand in for the parameters of the same name, and what you type beats them. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90, such as 52.5, '33.9 S' or '40 26 46 N'. Takes a list, or a range such as '-90..90 by 0.5'. You can put a town here instead, and leave out the longitude.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360, such as -105.2 or '105.2 W'. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="n">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is shown in the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotAfter</maml:name>
        <maml:description>
          <maml:para>The latest time for the event on the site's clock, such as 22:00. A later one, after -Offset, is moved to this time. So is one that the day lacks because it is still to come, as a sunset is under the midnight sun. If the clocks show the time twice, the first counts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeOfDay</command:parameterValue>
        <dev:type>
          <maml:name>TimeOfDay</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotBefore</maml:name>
        <maml:description>
          <maml:para>The earliest time for the event on the site's clock, such as 17:00. An earlier one, after -Offset, is moved to this time. So is one that the day lacks because it is long past, as a sunset is in the polar night. If the clocks skip the time, it is when they jump.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeOfDay</command:parameterValue>
        <dev:type>
          <maml:name>TimeOfDay</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="obs">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the ground of the observer, or of the middle of the surface. Obstacles stand on that ground, and the horizon dips. It is not the -Altitude of the site. With a raster as -Horizon, it counts from that surface, and the default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Obstacle</maml:name>
        <maml:description>
          <maml:para>What casts shade nearby: obstacles from New-SolarObstacle or Import-SolarObstacle, hashtables with the same keys such as @{ Kind = 'Overhang'; Depth = 0.6 }, or files. They add to -Horizon. Give the height above their ground as -ObserverHeight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Obstacle[]</command:parameterValue>
        <dev:type>
          <maml:name>Obstacle[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>A shift for the event's time, such as -30m or 1h15m. The wait ends at the first shifted time from now.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>The orbit to use in place of Earth: a name such as Mars, an object from Get-Orbit or New-Orbit, or a hashtable such as @{ Obliquity = 60 }, which may have climlab's keys. For several orbits, pipe them in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>A town such as Berlin or 'Portland, OR', pasted coordinates such as '52.52, 13.405', or a list of them. A town brings its name, altitude and time zone, unless you give your own. If you give no site at all, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The surface's width and its length up the slope, in metres, such as 8, 4. An obstacle can then shade a part of it. Without a size, the surface is a point.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres[]</command:parameterValue>
        <dev:type>
          <maml:name>Metres[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SurfaceAzimuth</maml:name>
        <maml:description>
          <maml:para>The way that the surface faces: degrees clockwise from north, or a point such as SW. The default is toward the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tilt</maml:name>
        <maml:description>
          <maml:para>The tilt of one surface, in degrees: 0 is level and 90 a wall. The Sun then counts only while it lights half of that surface or more. A piped record's Tilt counts only with -Size, or for SunOn and SunOff.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>The longest wait, such as 90m. When it runs out, the cmdlet writes the error WaitTimedOut and no row; add -ErrorAction Stop to end a script there. Setting the clock does not affect it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45, in which the event is shown and -NotBefore and -NotAfter are read. The default is the town's zone, or else the computer's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unit</maml:name>
        <maml:description>
          <maml:para>The unit of a field's column, over what its name says: @{ GHI = 'J/cm2'; Temperature = 'F' }. Energy is divided by each row's interval.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with Latitude and Longitude, and perhaps Name and TimeZone. Its Time, Date and Event are not read.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.SunEvent</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The event, as Get-SunEvent gives it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, signs, time and orbits, run Get-Help about_Insolation.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Act at sunset ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Wait-SunEvent 52.52 13.405 -Event Sunset -Offset -15m -ErrorAction Stop
'Lights on'</dev:code>
        <dev:remarks>
          <maml:para>The script goes on a quarter of an hour before the next sunset. If the wait fails, -ErrorAction Stop ends it there.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A loop ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>while ($true) {
    $passed = Wait-SunEvent 52.52 13.405 -Event CivilDawn, CivilDusk -ErrorAction Stop
    "$($passed.Time): $($passed.Event)"
}</dev:code>
        <dev:remarks>
          <maml:para>Reports each dawn and dusk once.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Give up after a while ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>if (Wait-SunEvent 69.65 18.96 -Elevation 5 -Event Rising -Timeout 12h -ErrorAction SilentlyContinue) {
    'The Sun is over the hill.'
}</dev:code>
        <dev:remarks>
          <maml:para>In Tromso's winter the event is weeks away, so nothing is returned.

</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The first of several sites ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-Csv sites.csv | Wait-SunEvent -Event Sunrise | Select-Object -First 1</dev:code>
        <dev:remarks>
          <maml:para>Returns at the first sunrise at any of them.

</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SunEvent</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Daylight</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>