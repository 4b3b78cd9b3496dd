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
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
          <maml:name>Measured</maml:name>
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
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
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
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
          <maml:name>Measured</maml:name>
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
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>SolarConstant</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Irradiance</command:parameterValue>
          <dev:type>
            <maml:name>Irradiance</maml:name>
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
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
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
          <maml:para>The file to write, which may be the source. It is packed if its name ends in .gz.</maml:para>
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
          <maml:para>The width of a single-axis tracker's rows over their spacing. Above 0, they backtrack so as not to shade each other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h. It needs -Stamp. Fluxes are then means over the span, and angles are for the middle of its sunlit part. A record gives its span with IntervalStart and IntervalEnd.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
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
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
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
        <maml:para>Draws rows, orbits or a grid as an SVG file or an HTML page.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>InsolationChart</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Picks the chart from what varies in the input:

- Hours of a day give the day's curve, with its peak marked. For Get-SolarPosition they give the Sun's path, with the skyline if there is one.
- Days, times, months or Kyear give a series, with a line for each place, orbit or setting.
- Latitudes give a profile, with a line for each day or mean.
- Latitudes and days or months, more than 8 of each, give labelled contours with polar night shaded.
- Latitudes and longitudes at one time give a map.
- Totals from Measure-Insolation give bars, or over tilts and azimuths contours with the best marked.
- More than a month of weather gives a carpet of hour against day.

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
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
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
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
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
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row, an orbit, a grid, a horizon or a list of them. A bad one gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Line, Profile, Contour, SunPath, Map, Bar, Carpet or Orientation, in place of the chart that the input suggests. At one latitude, Contour draws the hour against the day.</maml:para>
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
          <maml:para>Rows, orbits and grids, also after a job, JSON or Import-Csv, a series from Import-SolarIrradiance, or a horizon from Import-SolarHorizon.</maml:para>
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
        <maml:para>Only rows that come straight from Get-ClearSkyInsolation know their model and pressure. For a copy, add Model and Pressure properties.

-Horizon draws a skyline into the Sun's path. Rows straight from Get-SolarPosition -Horizon bring their own; a grid or a copy does not.</maml:para>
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
          <maml:para>Rows of several cmdlets can share a chart.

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
        <maml:para>Writes grids, or rows that form one, to a CSV or NetCDF file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>InsolationGrid</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes the output of a cmdlet with -AsGrid. The name's ending picks the format: .csv or .nc. Several piped grids go into one file, each as it comes, so a job larger than memory can go slice by slice. They must have the same properties and the same kind of When. Rows are gathered into the grids that they form, with all their numeric results.

A CSV file has a line for each cell, in UTF-8, with ISO 8601 times and numbers at full precision in every culture. Its grids may differ in site and orbit, and its lines pipe back into the cmdlets.

A NetCDF file is in the classic 64-bit-offset format and follows the CF conventions. Means carry cell_methods and bounds. Grids of one site and orbit must follow each other in time without overlap. Grids that differ only in Kyear lie along a kyear dimension, and single sites with the same When along a station dimension.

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
          <maml:para>The file to write, ending in .csv or .nc, in a folder that exists. An old file is replaced. A * or ? must match exactly one file, and brackets are part of the name.</maml:para>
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
      <command:name>Get-ClearSkyInsolation</command:name>
      <maml:description>
        <maml:para>Gets the sunshine that reaches level ground or a tilted surface under a cloudless sky.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>ClearSkyInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives the global, direct and diffuse irradiance for every combination of time, latitude and longitude, or with -Daily each day's energy. With no time it gives the values now, and a -Date alone covers that day at -Step. All irradiance at the ground is exactly 0 while the Sun is down.

There are three models, and each works with any orbit. A typed parameter that the model does not use gives a warning.

- Ineichen, the default: Ineichen and Perez (2002). It takes -LinkeTurbidity.
- Bird: Bird and Hulstrom (1981). It takes -Aod380, -Aod500, -PrecipitableWater, -Ozone, -ForwardScattering and -Albedo.
- Bonan: the textbook model of Ecological Climatology, which has no refraction. It takes -Transmissivity.

A piped record can give its own Pressure, Temperature, LinkeTurbidity, surface and Albedo, and for Bird its PrecipitableWater, Ozone, and Aod380 and Aod500 or a broadband Aod, as the rows of Import-SolarWeather do.

A skyline shades Tilted and its parts. Global, DirectNormal and Diffuse stay those of the open sky.

The result is not a forecast: the models know nothing of clouds or the day's haze. docs/accuracy.md compares them with measurements.</maml:para>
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
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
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
          <maml:name>LinkeTurbidity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Number</command:parameterValue>
          <dev:type>
            <maml:name>Number</maml:name>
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
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
          <maml:para>Returns one grid of flat arrays in place of rows, with the same numbers in the same order. Each piped record gives a grid of its own.</maml:para>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Daily</maml:name>
        <maml:description>
          <maml:para>Gives each day's energy and peak in place of instants, within 0.1% of a sum over every second.</maml:para>
          <maml:para>The day runs from one local mean midnight to the next, so it holds one sunrise and its sunset whatever the zone. In polar day those 24 hours can differ a little from the date on the clocks. A -Time stands for its date in -TimeZone. The Sun moves along its orbit through a date, and stands still for -DayOfYear, -SolarLongitude and the Bonan orbit. On another planet the day is its own solar day.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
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
          <maml:para>A tracker row's width over the distance between rows, from 0 to 1. Above 0, a single axis turns back at a low Sun so that no row shades the next. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north. It shades the surface, which is level unless a tilt or a tracker is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h. It needs -Stamp. Fluxes are then means over the span, and angles are for the middle of its sunlit part. A record gives its span with IntervalStart and IntervalEnd.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'.</maml:para>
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
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around. It lets a skyline reach below the level, which adds no light to a surface.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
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
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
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
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>Hours of apparent solar time, with 12 at solar noon, beside -Date, -DayOfYear or -SolarLongitude. No longitude is then needed. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h or 1d. Whole days follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- Shaded: whether the Sun's centre is down or behind the skyline
- TiltedDirect, TiltedDiffuse, TiltedReflected: the parts of Tilted from the beam, the sky and the ground
- Tracker, AxisTilt, AxisAzimuth, MaxAngle, GroundCoverageRatio: the tracker, so that a row that is piped onward keeps it</maml:para>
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
- Tilt, SurfaceAzimuth, or the tracker's properties: the surface</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. $grid['Global'] is a flat array of doubles, $grid['Latitude'] is an axis, and Axes, Shape, Properties and CellCount describe it. Tilt and SurfaceAzimuth are its last axes, each where there are several.</maml:para>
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
        <dev:code>Get-ClearSkyInsolation 39.74 -104.99 -Altitude 1609 -Tilt 30</dev:code>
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
      <maml:para>Averages the sunlight on a level surface over one solar day, with the Sun held at one declination and distance. For a -Date that is the Sun at local mean noon at -Longitude, which is 0 unless given; where a zone is typed or piped, it is the noon nearest 12:00 in that zone. For a -Time it is the Sun at that instant. With neither, the date is today.

The day runs from when the Sun's centre is at 0 degrees, without refraction, as in textbooks. For the sunrise and sunset of almanacs use Get-SolarDay.</maml:para>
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
          <maml:name>AsGrid</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
          <maml:para>Returns one grid of flat arrays in place of rows, with the same numbers in the same order. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It sets the instant of a date's noon, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The quantities that a grid holds: any of a row's numbers, which leaves out DayLength and DayType. The default is Insolation. With -PassThru it names the results that each record gains, by default those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RelativeTo</maml:name>
        <maml:description>
          <maml:para>A reference orbit, in any form that -Orbit takes. It adds Anomaly: this orbit's insolation less that one's, at the same latitude and When. A -SolarConstant holds for both.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h, 1d, 1mo or 1y. Whole days, months and years follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with any of the shared parameters as properties, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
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
          <maml:para>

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
      <command:name>Get-MeanInsolation</command:name>
      <maml:description>
        <maml:para>Gets the mean insolation above the atmosphere over a year, a season or each month, at a latitude or for the globe.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>MeanInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Averages daily insolation in time, over the whole year unless you give a span, -Monthly, -CaloricSummer or -Threshold. It integrates the smooth curve of the year, so parts of days count, and polar night costs no accuracy.

A span runs forward from one point to another, past the year's end where the second is the smaller. Its ends are points in time: January is from day 1 to day 32, and has 31 days.</maml:para>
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
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Returns one grid of flat arrays in place of rows, with the same numbers in the same order. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of -Monthly. NoLeap and 360Day, also in the CF spellings, fit the orbit to their year, with the March equinox at noon on 21 March. Gregorian, the default, and Julian stand for the mean year, with the equinox at day 80.0.</maml:para>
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
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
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
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MonthKind</maml:name>
        <maml:description>
          <maml:para>What a month keeps from one orbit to another. FixedLength, the default, keeps its days from the March equinox, as a model does. FixedAngle keeps the solar longitudes that bound it today, and so compares the same part of the seasonal cycle.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">MonthKind</command:parameterValue>
        <dev:type>
          <maml:name>MonthKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Monthly</maml:name>
        <maml:description>
          <maml:para>Gives twelve means, one for each month, with the month varying slowest.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>What a grid holds, of Insolation, Energy, Days and Anomaly, or what -PassThru adds to each record. A grid's default is Insolation, with Anomaly beside -RelativeTo.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RelativeTo</maml:name>
        <maml:description>
          <maml:para>A reference orbit, in any form that -Orbit takes. It adds Anomaly: this orbit's insolation less that one's, at the same latitude and When. A -SolarConstant holds for both.</maml:para>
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
          <maml:para>Counts only the days whose insolation exceeds this many W/m2, with all of their energy. It applies within the span, if there is one.</maml:para>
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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Month</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Month[]</command:parameterValue>
          <dev:type>
            <maml:name>Month[]</maml:name>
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
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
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
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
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
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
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
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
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
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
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
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around. It lets a skyline reach below the level, which adds no light to a surface.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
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
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A weather row with a site, a time, and GHI or both DNI and DHI; or a record with only a site.</maml:para>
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
- GainOverFlat: how much more that is than level ground gets under the same skyline; 0.16 is 16%
- Days: how many days of data counted</maml:para>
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
      <maml:para>An orbit goes to any other cmdlet as -Orbit or through the pipeline. The built-in ones are Earth, Mars, and Climlab, InsolationJl and Bonan, which reproduce those models.

With -Kyear the orbit comes from a published solution, and has that solution's name:

- Berger1978: -1,000 to 1,000 kyr from 1950. It is built in, and is the default.
- BergerLoutre1991: -5,000 to 0 kyr from 1950, from the file orbit91.
- La2004: -51,000 to 21,000 kyr from 2000, from INSOLN.LA2004.BTL.ASC and INSOLP.LA2004.BTL.ASC.

The last two are read from -Path, or else from where Install-OrbitalSolution puts them. At a whole kyr the orbit is the table's row, and between rows it is interpolated smoothly. A time outside the span is an error, before any output.</maml:para>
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
          <maml:para>In place of -Name or -Kyear: a name, a number for -Kyear, or a record with Kyear and perhaps Solution. A row of another cmdlet gives its own orbit.</maml:para>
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
      <maml:para>Gives the distance between the centres of the planet and the Sun, and the flux at that distance. For a -Date it is taken at local mean noon. With no time, the date is today.

For Earth, dates and times use the precise ephemeris, which includes the pull of the Moon and the planets. The two anomalies are those of the mean orbit.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-OrbitalDistance</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It sets the instant of a date's noon, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h, 1d, 1mo or 1y. Whole days, months and years follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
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
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with any of the shared parameters as properties, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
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
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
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
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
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
- SunlitHours: the time that the Sun is above the skyline. With -Horizon, Sunrise is its first appearance and Sunset its last disappearance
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
          <maml:para>Tromso's last sunset comes after midnight, and the table marks it with +1.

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
      <command:name>Get-SolarPlace</command:name>
      <maml:description>
        <maml:para>Finds towns by name, or the town nearest to a point.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SolarPlace</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Searches the towns that -Place knows: those of 15,000 people or more, and every capital. They come with the module, from GeoNames, so nothing is looked up online.

A name matches without regard to case, accents or punctuation, in English or the local language. Every town of that name is given, largest first. A name that no town has is an error with suggestions; a wildcard pattern that matches none gives nothing.</maml:para>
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
          <maml:para>A name, or a record. One with Latitude and Longitude gives the nearest town; any other is looked up by its Place, City or Name.</maml:para>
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
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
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
          <maml:para></maml:para>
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
      <maml:para>Gives one row for every combination of time, latitude and longitude: time varies slowest, then latitude, then longitude. For pairs of coordinates, pipe in records. With no time it gives the Sun now, and a -Date alone covers that day at -Step.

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
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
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
          <maml:name>Horizon</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Horizon</command:parameterValue>
          <dev:type>
            <maml:name>Horizon</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
          <maml:para>Returns one grid of flat arrays in place of rows, with the same numbers in the same order. Each piped record gives a grid of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Calendar</maml:name>
        <maml:description>
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Day[]</command:parameterValue>
        <dev:type>
          <maml:name>Day[]</maml:name>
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
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h. It needs -Stamp. Fluxes are then means over the span, and angles are for the middle of its sunlit part. A record gives its span with IntervalStart and IntervalEnd.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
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
          <maml:para>What a grid holds, or what -PassThru adds to each record, named as in a row. The default is Zenith, Azimuth and Insolation for a grid, and Elevation, Azimuth and Insolation for a record.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>Hours of apparent solar time, with 12 at solar noon, beside -Date, -DayOfYear or -SolarLongitude. No longitude is then needed. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h, 1d, 1mo or 1y. Whole days, months and years follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with any of the shared parameters as properties, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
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
        <dev:code>Get-SolarPosition 52.52 13.405</dev:code>
        <dev:remarks>
          <maml:para>Latitude and longitude come first, with north and east positive.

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
      <maml:para>For Earth it gives the instants that fall in a calendar year of -TimeZone, from the precise ephemeris. Perihelion and aphelion are the least and the greatest distance between the centres of Earth and the Sun.

For any other orbit it gives days of the year, in the calendar whose March equinox is day 80 (81 for Bonan). Add -Year for the instants that fall in that year of Earth's. Events are in order of time, and have Earth's names on every planet.</maml:para>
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
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45, in which the year is counted and times are shown. The default is the machine's zone.</maml:para>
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
          <maml:para>Gives six instants in the machine's time zone.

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
      <command:name>Get-SunEvent</command:name>
      <maml:description>
        <maml:para>Gets sunrises, sunsets and other events on calendar dates, or the next or previous one.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SunEvent</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Lists every event on the dates in -TimeZone, in time order. A date can have none, one or two of a kind. With several places, the date varies slowest, then latitude, then longitude. With no date it gives today.

-Next and -Previous give the one event nearest after or before -Time, or now, even across a polar night. An event has the same time, to the tick, however it is found.

Sunrise and sunset are when the Sun's centre is 50 minutes of arc below the horizon. The twilights end at -6, -12 and -18 degrees, and the golden hours run from -4 to +6.</maml:para>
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
          <maml:name>Event</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">EventName[]</command:parameterValue>
          <dev:type>
            <maml:name>EventName[]</maml:name>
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
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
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
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Event</maml:name>
        <maml:description>
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. Dawn and Dusk are the civil ones. The default is Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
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
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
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
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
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
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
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
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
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
      <maml:para>Gives half the Sun's daily arc above a horizon, with the declination held fixed through the day. The Sun rises at minus this hour angle and sets at plus it. Polar night gives 0 degrees and polar day 180.

Give a date, an instant, a point of the orbit or the declination itself. For times on a clock use Get-SolarDay.</maml:para>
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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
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
          <maml:para>The horizon, as the Sun's elevation in degrees. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees</command:parameterValue>
        <dev:type>
          <maml:name>Degrees</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>End</maml:name>
        <maml:description>
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360. It sets the instant of a date's noon, and is 0 unless given. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarConstant</maml:name>
        <maml:description>
          <maml:para>Accepted as by the other cmdlets, so that one set of parameters serves them all. It changes no result here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h, 1d, 1mo or 1y. Whole days, months and years follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with any of the shared parameters as properties, such as a row from Import-Csv or from another cmdlet of this module; or an orbit.</maml:para>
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
        <maml:para>A -SolarLongitude comes back as its DayOfYear, so that the row can be piped onward.</maml:para>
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
      <maml:para>Takes rows of Import-SolarWeather or Get-ClearSkyInsolation, any records with GHI, DNI and DHI, or those three as parameters, and gives the light on each surface. A record can bring its own Tilt, SurfaceAzimuth, Albedo or tracker.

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
          <maml:name>GroundCoverageRatio</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Fraction</command:parameterValue>
          <dev:type>
            <maml:name>Fraction</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>SolarTime</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hours[]</command:parameterValue>
          <dev:type>
            <maml:name>Hours[]</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alt">
          <maml:name>Altitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Time</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Time[]</command:parameterValue>
          <dev:type>
            <maml:name>Time[]</maml:name>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Date</maml:name>
        <maml:description>
          <maml:para>One or more calendar dates, in the proleptic Gregorian calendar unless -Calendar names another. The year, month and day count as written, whatever the offset.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Date[]</command:parameterValue>
        <dev:type>
          <maml:name>Date[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DayOfYear</maml:name>
        <maml:description>
          <maml:para>One or more days in the climate modellers' calendar, in which the March equinox is day 80.0. Takes a list or a range.</maml:para>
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
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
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
          <maml:para>A tracker row's width over the distance between rows, from 0 to 1. Above 0, a single axis turns back at a low Sun so that no row shades the next. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Fraction</command:parameterValue>
        <dev:type>
          <maml:name>Fraction</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north. It shades the surface, which is level unless a tilt or a tracker is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The length of the span that each time labels, such as 1h. It needs -Stamp. Fluxes are then means over the span, and angles are for the middle of its sunlit part. A record gives its span with IntervalStart and IntervalEnd.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Duration</command:parameterValue>
        <dev:type>
          <maml:name>Duration</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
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
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around. It lets a skyline reach below the level, which adds no light to a surface.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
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
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
          <maml:para>The flux at the semi-major axis in W/m2, or a series from Import-SolarIrradiance. The default is the orbit's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Irradiance</command:parameterValue>
        <dev:type>
          <maml:name>Irradiance</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarLongitude</maml:name>
        <maml:description>
          <maml:para>One or more points of the orbit, in degrees from the March equinox: 90 is the June solstice. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SolarTime</maml:name>
        <maml:description>
          <maml:para>Hours of apparent solar time, with 12 at solar noon, beside -Date, -DayOfYear or -SolarLongitude. No longitude is then needed. Takes a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hours[]</command:parameterValue>
        <dev:type>
          <maml:name>Hours[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The step of a series, such as 30s, 15m, 1h, 1d, 1mo or 1y. Whole days, months and years follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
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
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A record with a site, a time, and GHI or both DNI and DHI. Global, DirectNormal and Diffuse stand for those.</maml:para>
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
- Shaded: whether the Sun's centre is down or behind the skyline
- TiltedDirect, TiltedDiffuse, TiltedReflected: the parts of Tilted from the beam, the sky and the ground
- Tracker, AxisTilt, AxisAzimuth, MaxAngle, GroundCoverageRatio: the tracker, so that a row that is piped onward keeps it
- Date, DayOfYear, SolarTime: when the row is, also where it has no Time</maml:para>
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
- PVsyst's own .HOR counts from the equator. That is taken as south, unless its comment has a southern latitude.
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AzimuthFrom</maml:name>
        <maml:description>
          <maml:para>North or South: the direction of the file's azimuth 0, from which it runs clockwise. A PVsyst file from the southern hemisphere needs North, and keeps PVsyst's east of -90. A file that states its direction keeps it, with a warning.</maml:para>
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
          <maml:para>Name, Format, PointCount, MinElevation, MaxElevation, the points as Azimuth and Elevation in degrees, and the method ElevationAt. A copy that went through a job, Export-Clixml or JSON works as -Horizon too.</maml:para>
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
      <maml:para>Reads a file of dates and W/m2, such as the CMIP monthly record of total solar irradiance, and gives one series for each file. The header is optional, and the file may be saved in any way that Import-SolarSite reads, or have spaces between its columns. With more than two columns, the one named TSI or Irradiance is read, or the one that -Column @{ SolarConstant = 'name' } names. LASP's files are read as published: tsi_1au is the value, and 0 there is a gap.

Times without an offset are in UTC. A date's value is placed at its start, and that of a month (2020-01) or a year (2020) at its middle; a decimal year (2020.042) or a Julian date is an instant. The record covers the whole of its first and last date, month or year. Between values it follows a monotone cubic, which is smooth and never overshoots.

A time outside the record is an error, and so is a -DayOfYear or -SolarLongitude, which has no date. A bad row, such as one that marks a gap with 0 or -99, gives an error with its line number, and the series is made from the others. A row with -999 or -9999 is left out, and so are comments after # or ;.</maml:para>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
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
        <maml:para>A file may have up to 256 MB, also unpacked, and a line up to 64 KB. The page docs/input.md lists the headers and units that are understood, and docs/weather.md the other formats and their limits.</maml:para>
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

The rows carry their site, time and interval, so the other cmdlets compute for the right span. If the measured daylight is 45 minutes or more from the Sun's, one warning gives the shift and its likely cause. A bad row gives one error with its line number, and the others go on.</maml:para>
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
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Culture</command:parameterValue>
          <dev:type>
            <maml:name>Culture</maml:name>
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
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Stamp</command:parameterValue>
        <dev:type>
          <maml:name>Stamp</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as -07:00, or Auto for the zone at the site. It is the clock of a file that states none; PVWatts and TOA5 files keep its standard time all year. Where the file states its clock, the instants stay and are shown in this zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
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
    </command:examples>
    <command:relatedLinks>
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
      <maml:para>Downloads the published files into your own cache, or takes them from -Source. No other cmdlet fetches anything from the network.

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
        <maml:para>La2004 is fetched from https://ssp.imcce.fr/insola/earth/online/earth/La2004/, and failing that from the publisher's older address, http://vo.imcce.fr/insola/earth/online/earth/La2004/. The same SHA-256 is required of both. orbit91 comes from climlab's http://www.atmos.albany.edu/facstaff/brose/resources/climlab_data/orbital/. The addresses are those that other public projects use, and could not be tried: the cmdlet is tested only against folders and a local server. If they fail, get the files another way and give -Source.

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
        <maml:para>Sums rows of W/m2 into kWh/m2 by day, month or year.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Insolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one row for each site, surface and period, as soon as the period is past. Periods follow the rows' own zone.

A row with an interval counts for that, split at the bounds of periods. An instant counts until the next, unless a gap follows: a step over 1.5 times those around it. A daily row counts for its day. A time that comes twice counts once.

A gap is never summed as darkness. The energy is that of the time that had data, and Coverage says how much of the period that was. A period without any row is left out.

A typical year, whose months come from different years, gives twelve months in their own years, or one year.</maml:para>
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
          <maml:name>Orbit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Orbit</command:parameterValue>
          <dev:type>
            <maml:name>Orbit</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>By</maml:name>
        <maml:description>
          <maml:para>The period: All (the default), Day, Month or Year. All runs from the first row to the end of the last.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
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
          <maml:para>The columns of W/m2 to sum. The default is Tilted where there is a surface, and GHI or Global; for weather rows GHI, DNI and DHI; and otherwise Insolation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stamp</maml:name>
        <maml:description>
          <maml:para>Which part of its -Interval each time labels: Start, Middle or End. It has no default.</maml:para>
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
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row with a time or a date, and a flux: from a cmdlet of this module, a saved copy of one, or a record of your own.</maml:para>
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

- Period: such as 2026-06-21, 2026-06, 2026, Typical or All
- Start, End: its bounds; null for rows that have only a day of the year
- Coverage: the share of the period that had data, from 0 to 1, for the property that had least
- TiltedEnergy, GHIEnergy and so on: kWh/m2 for each property; null where it had no data</maml:para>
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
      <maml:para>Makes a Kepler orbit from the elements that you give, and takes the rest from -From. No element is derived from another: a planet farther out needs its own -SolarConstant and -DaysPerYear as well as its -SemiMajorAxis.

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
          <maml:para>The name that rows carry. The default is Custom; that of a built-in orbit or a solution is refused.</maml:para>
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
      <command:name>Show-InsolationChart</command:name>
      <maml:description>
        <maml:para>Draws rows, orbits or a grid in the terminal.</maml:para>
      </maml:description>
      <command:verb>Show</command:verb>
      <command:noun>InsolationChart</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Picks a chart as Export-InsolationChart does, and returns it as lines of text that fit the window. In place of a sun path it draws the day's curve. With a skyline, or with -Kind SunPath, it draws the elevation against the azimuth.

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
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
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
          <maml:name>Ascii</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Hashtable</command:parameterValue>
          <dev:type>
            <maml:name>Hashtable</maml:name>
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
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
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
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row, an orbit, a grid, a horizon or a list of them. A bad one gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Line, Profile, Contour, SunPath, Map, Bar, Carpet or Orientation, in place of the chart that the input suggests. At one latitude, Contour draws the hour against the day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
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
          <maml:para>Rows, orbits and grids, also after a job, JSON or Import-Csv, a series from Import-SolarIrradiance, or a horizon from Import-SolarHorizon.</maml:para>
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
      <maml:para>The page has three parts. A place or a latitude, the date, the pressure and the model redraw the curve of a cloudless day; a place's day is drawn by its own clock. Eccentricity, obliquity, perihelion and the time in kyr redraw the map of latitude against day. A slider over the last million years redraws the anomaly of the ice ages against today. Under each part, one tab explains the model and another shows the commands that give the same numbers.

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
          <maml:para>The page is at http://127.0.0.1:8080/.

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
      <maml:para>Gives $true from the very tick of the sunrise that Get-SunEvent reports, and $false from that of the sunset. With no time it answers for now.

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
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tz">
          <maml:name>TimeZone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TimeZone</command:parameterValue>
          <dev:type>
            <maml:name>TimeZone</maml:name>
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
          <maml:para>The calendar of the dates: Gregorian, Julian, NoLeap or 360Day, also in the CF spellings such as 360_day. The default is the proleptic Gregorian, also before 1582. The last two fit the orbit to their year, with the March equinox at noon UTC on 21 March. CalendarDate then holds the date as text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Calendar</command:parameterValue>
        <dev:type>
          <maml:name>Calendar</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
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
          <maml:para>The last instant or date of a series that starts at -Time or -Date. It is inclusive, and one with no time of day includes that whole day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time</command:parameterValue>
        <dev:type>
          <maml:name>Time</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Accepted so that one set of parameters serves every cmdlet. It has no effect here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orbit</maml:name>
        <maml:description>
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each record back, with its own columns unchanged and in order, and then the results that -Property names. A result whose name is taken gets the prefix Solar. A record that gets no result comes back with empty ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The results that -PassThru adds to each record, named as in a row; * is a wildcard. The default is those of the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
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
        <maml:name>Time</maml:name>
        <maml:description>
          <maml:para>One or more instants. A DateTimeOffset, a local or UTC DateTime, and text with Z or an offset are exact; anything else is a wall clock in -TimeZone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Time[]</command:parameterValue>
        <dev:type>
          <maml:name>Time[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tz">
        <maml:name>TimeZone</maml:name>
        <maml:description>
          <maml:para>An IANA or Windows zone name, an offset such as +05:45, or Auto for the zone at each site's coordinates. Times without an offset are read in it, and results are shown in it. The default is the zone of -Place, or else the machine's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Place</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Place[]</command:parameterValue>
          <dev:type>
            <maml:name>Place[]</maml:name>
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
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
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
          <maml:name>Elevation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Degrees</command:parameterValue>
          <dev:type>
            <maml:name>Degrees</maml:name>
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
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Duration</command:parameterValue>
          <dev:type>
            <maml:name>Duration</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ObserverHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Metres</command:parameterValue>
          <dev:type>
            <maml:name>Metres</maml:name>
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
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>Names the column that holds a field, where its name does not say so: @{ Time = 'logged'; Latitude = 'Y' }. -Verbose lists the columns that are read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Hashtable</command:parameterValue>
        <dev:type>
          <maml:name>Hashtable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture, such as en-GB, that settles dates like 03/04/2026. Without it the current culture does, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Culture</command:parameterValue>
        <dev:type>
          <maml:name>Culture</maml:name>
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
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. Dawn and Dusk are the civil ones. The default is Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizon</maml:name>
        <maml:description>
          <maml:para>The skyline: a horizon file, one from Import-SolarHorizon, one elevation in degrees, or elevations equally spaced clockwise from north.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Horizon</command:parameterValue>
        <dev:type>
          <maml:name>Horizon</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A record whose properties supply any shared parameter by name. A typed parameter beats the record. A bad record gives one error, and the others go on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="lat">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'. A town or a pasted pair in its position, with no longitude, is taken as -Place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="lon, lng, long">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>Degrees east, from -180 to 360: a number, text such as 105.2 W, a list or a range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Degrees[]</command:parameterValue>
        <dev:type>
          <maml:name>Degrees[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A name for the site, which is passed through to the results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ObserverHeight</maml:name>
        <maml:description>
          <maml:para>Metres above the land or sea around, which lowers the horizon by its dip. It is not the -Altitude of the site.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Metres</command:parameterValue>
        <dev:type>
          <maml:name>Metres</maml:name>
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
          <maml:para>A name from Get-Orbit, an orbit object, or a hashtable with the parameters of New-Orbit or climlab's keys. The default is Earth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Orbit</command:parameterValue>
        <dev:type>
          <maml:name>Orbit</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Place</maml:name>
        <maml:description>
          <maml:para>In place of the coordinates: a town such as Berlin or 'Portland, OR', a pasted pair such as '52.52, 13.405', or a list of them. It brings its name, its altitude and its own zone, each unless typed. With no place, coordinates or record, $env:INSOLATION_PLACE is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Place[]</command:parameterValue>
        <dev:type>
          <maml:name>Place[]</maml:name>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45, in which the event is shown. The default is the machine's zone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">TimeZone</command:parameterValue>
        <dev:type>
          <maml:name>TimeZone</maml:name>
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
          <maml:para>Goes on a quarter of an hour before the next sunset.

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