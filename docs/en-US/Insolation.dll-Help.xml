<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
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

- Hours of a day give the day's curve, with its peak marked. For Get-SolarPosition they give the Sun's path.
- Days, times or Kyear give a series, with a line for each place, orbit or setting.
- Latitudes give a profile, with a line for each day or mean.
- Latitudes and days, more than 8 of each, give labelled contours with polar night shaded.
- Latitudes and longitudes at one time give a map.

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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row, an orbit, a grid or a list of them. A bad one gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Line, Profile, Contour, SunPath or Map, in place of the chart that the input suggests. At one latitude, Contour draws the hour against the day.</maml:para>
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
          <maml:para>Rows, orbits and grids, also after a job, JSON or Import-Csv, or a series from Import-SolarIrradiance.</maml:para>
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
        <maml:para>Only rows that come straight from Get-ClearSkyInsolation know their model and pressure. For a copy, add Model and Pressure properties.</maml:para>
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
        <maml:para>Writes grids to a CSV or NetCDF file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>InsolationGrid</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes the output of a cmdlet with -AsGrid. The name's ending picks the format: .csv or .nc. Several piped grids go into one file, each as it comes, so a job larger than memory can go slice by slice. They must have the same properties and the same kind of When.

A CSV file has a line for each cell, in UTF-8, with ISO 8601 times and numbers at full precision in every culture. Its grids may differ in site and orbit, and its lines pipe back into the cmdlets.

A NetCDF file is in the classic 64-bit-offset format and follows the CF conventions. Its grids must share their site, coordinates and orbit, and follow each other in time without overlap. Grids that differ only in Kyear stack along a kyear dimension.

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
          <maml:para>The grids. Anything else, or a grid that does not fit the first, ends the command and writes nothing.</maml:para>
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
          <maml:para>Grids from Get-SolarPosition, Get-DailyInsolation or Get-ClearSkyInsolation, also after a job, a remote session or Import-Clixml.</maml:para>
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

A piped record can give its own Pressure, Temperature, LinkeTurbidity, Tilt, SurfaceAzimuth and Albedo. The other settings of the models are only ever typed.

The result is not a forecast: the models know nothing of clouds, shade or the day's haze. docs/accuracy.md compares them with measurements.</maml:para>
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
        <maml:name>LinkeTurbidity</maml:name>
        <maml:description>
          <maml:para>For Ineichen: the haziness of the air, from 1 to 15. The default is 3; 2 is very clear, and 6 hazy.</maml:para>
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
          <maml:para>With -AsGrid, what to compute: any of a row's results. The default is Global, or Energy with -Daily. Tilted, AngleOfIncidence and TiltedEnergy need a tilt.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SkyModel</maml:name>
        <maml:description>
          <maml:para>How diffuse light reaches a tilted surface: HayDavies (the default), in which part of it comes from around the Sun, or Isotropic, in which it comes evenly from the whole sky.</maml:para>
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
          <maml:para>The way the surface faces, in degrees clockwise from north. The default is toward the equator: 180 on it and north of it, and 0 south of it.</maml:para>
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
          <maml:para>The slope of a surface in degrees: 0 is level, 90 a wall and 180 face down. Without it, Tilted, AngleOfIncidence and TiltedEnergy are null.</maml:para>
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
- TopOfAtmosphere: W/m2 on a level surface above the air. It has no refraction, so Global can exceed it at sunrise and on the highest mountains
- AirMass: the light's path over the vertical one, not scaled by pressure; null at night, and 0 then in a grid
- AngleOfIncidence: degrees between the surface's normal and the Sun as the model sees it; over 90 when the Sun is behind
- Zenith: degrees, without refraction
- ApparentElevation: degrees, with refraction
- Azimuth: degrees clockwise from north
- SolarTime: hours, 12 at solar noon
- SolarLongitude: degrees from the March equinox</maml:para>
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
- SolarLongitude: degrees from the March equinox</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Insolation.Grids.SolarGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsGrid. $grid['Global'] is a flat array of doubles, $grid['Latitude'] is an axis, and Axes, Shape, Properties and CellCount describe it.</maml:para>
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
        <maml:title>--------- Example 3: The best tilt for a year ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>20, 30, 40, 50, 60 | ForEach-Object {
    $year = Get-ClearSkyInsolation 48.14 11.58 -Date 2026-01-01 -End 2026-12-31 -Tilt $_ -Daily
    [pscustomobject] @{ Tilt = $_; Energy = ($year | Measure-Object TiltedEnergy -Sum).Sum }
}</dev:code>
        <dev:remarks>
          <maml:para>Adds up each tilt's kWh/m2 over a year with no clouds.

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
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The quantities that a grid holds: any of a row's numbers, which leaves out DayLength and DayType. The default is Insolation.</maml:para>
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
          <maml:para>The step of a series, such as 30s, 15m, 1h or 1d. Whole days follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- ZenithWeighted: the angle of that cosine, and 90 in polar night</maml:para>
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
        <maml:para>Gets the mean insolation above the atmosphere over a year or a season, at a latitude or for the globe.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>MeanInsolation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Averages daily insolation in time, over the whole year unless you give a span, -CaloricSummer or -Threshold. It integrates the smooth curve of the year, so parts of days count, and polar night costs no accuracy.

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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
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
- Days: how many of the planet's solar days it covers</maml:para>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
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
          <maml:para>The step of a series, such as 30s, 15m, 1h or 1d. Whole days follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- Declination: degrees</maml:para>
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

An event that does not happen is $null, and the other columns still come. A day that lacks its sunrise or its sunset is a PolarDay if the Sun is up for most of it, and otherwise a PolarNight.</maml:para>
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
          <maml:para>One or more calendar dates. The year, month and day count as written, whatever the offset.</maml:para>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- AstronomicalDawn, AstronomicalDusk: at -18 degrees</maml:para>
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
          <maml:para>The times compare with Get-Date as instants, whatever their zone.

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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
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
        <maml:name>AsGrid</maml:name>
        <maml:description>
          <maml:para>Returns one grid of flat arrays in place of rows, with the same numbers in the same order. Each piped record gives a grid of its own.</maml:para>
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
          <maml:para>UT1 minus UTC, in seconds, as the IERS publishes it. Leaving it at 0 can cost 13 arcseconds, far more than the model does.</maml:para>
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
          <maml:para>The quantities that a grid holds, named as in a row. The default is Zenith, Azimuth and Insolation.</maml:para>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- Insolation: W/m2 on a level surface above the atmosphere</maml:para>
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
          <maml:para>One or more calendar dates. The year, month and day count as written, whatever the offset.</maml:para>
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
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. The default is Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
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
        <maml:name>Previous</maml:name>
        <maml:description>
          <maml:para>Gives the last event before -Time, before the start of -Date, or before now.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- Elevation, Azimuth: the Sun's at Time, in degrees and without refraction</maml:para>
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
          <maml:para>Degrees north, from -90 to 90: a number, text such as 33.9 S or 40 26 46 N, a list, or a range such as '-90..90 by 0.5'.</maml:para>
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
          <maml:para>The step of a series, such as 30s, 15m, 1h or 1d. Whole days follow the calendar; shorter steps are elapsed time. The default is 1d for daily results and beside -SolarTime, and otherwise 1h.</maml:para>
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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
- DayType: Normal, PolarDay or PolarNight</maml:para>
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
      <command:name>Import-SolarIrradiance</command:name>
      <maml:description>
        <maml:para>Reads a dated record of the solar constant, for -SolarConstant.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarIrradiance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads a file of dates and W/m2, such as the CMIP monthly record of total solar irradiance, and gives one series for each file. The header is optional, and the file may be saved in any way that Import-SolarSite reads, or have spaces between its columns. With more than two columns, the one named TSI or Irradiance is read.

Times without an offset are in UTC. A date's value is placed at its start, and that of a month (2020-01) or a year (2020) at its middle; a decimal year (2020.042) is an instant. The record covers the whole of its first and last date, month or year. Between values it follows a monotone cubic, which is smooth and never overshoots.

A time outside the record is an error, and so is a -DayOfYear or -SolarLongitude, which has no date. A bad row, such as one that marks a gap with 0 or -99, gives an error with its line number, and the series is made from the others.</maml:para>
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
        <maml:para>Reads a list of places, or of places and times, from a delimited file as people save it.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SolarSite</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Finds the encoding, the delimiter and the header by itself, and gives rows that the other cmdlets take. The file needs a Latitude column. Headers may have any letter case, spaces and units, as in Lon [deg W], Altitude (ft) or Time (UTC). Elevation or Height is the altitude, unless the file has an Altitude, Azimuth or Zenith column. Date and time may be in separate columns.

The whole file is looked through first, so one day-month order and one decimal mark hold for all rows; then the rows stream. A bad row gives one error with its line number, and the others go on. An empty or unreadable coordinate or time makes a row bad.</maml:para>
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
          <maml:name>Insolation.SolarSite</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Latitude, Longitude, Altitude, TimeZone and Time, each $null where the file has no such column, then the file's other columns. Time is a DateTimeOffset where the file gives an offset or a zone, and otherwise a DateTime that follows a later -TimeZone. A column of dates alone comes as Date.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A file may have up to 256 MB, and a line up to 64 KB. The page docs/input.md lists the headers and units that are understood.</maml:para>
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
    </command:examples>
    <command:relatedLinks>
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
          <maml:para>The longest that the download of one file may take, such as 90s. The default is 10m. A download also fails when the server is silent for 30 seconds.</maml:para>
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
        <maml:para>The default addresses are those that climlab uses: http://vo.imcce.fr/insola/earth/online/earth/La2004/ for La2004, and http://www.atmos.albany.edu/facstaff/brose/resources/climlab_data/orbital/ for orbit91. They could not be tried: the cmdlet is tested only against folders and a local server. If one fails, get the files another way and give -Source.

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
      <maml:para>Picks a chart as Export-InsolationChart does, and returns it as lines of text that fit the window. In place of a sun path it draws the day's curve.

There is colour when the lines go straight to a terminal, or when $PSStyle.OutputRendering is Ansi. There is none when NO_COLOR is set or the rendering is PlainText; symbols then tell the lines apart, and shades the bands of a map.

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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row, an orbit, a grid or a list of them. A bad one gives one error, and the others are drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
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
          <maml:para>Rows, orbits and grids, also after a job, JSON or Import-Csv, or a series from Import-SolarIrradiance.</maml:para>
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
      <maml:para>The page has two parts. Month, day, latitude, pressure and the model redraw the curve of a cloudless day. Eccentricity, obliquity, perihelion and the time in kyr redraw the map of latitude against day. Under each, one tab explains the model and another shows the commands that give the same numbers.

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
          <maml:para>An IANA or Windows zone name, or an offset such as +05:45. Times without an offset are read in it, and results are shown in it. The default is the machine's zone.</maml:para>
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
          <maml:para>Whether the Sun is up.</maml:para>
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
          <maml:para>One or more events, by name or by a pattern such as Civil*: Sunrise, Sunset, SolarNoon, SolarMidnight, CivilDawn, CivilDusk, NauticalDawn, NauticalDusk, AstronomicalDawn, AstronomicalDusk, MorningGoldenHourStart, MorningGoldenHourEnd, EveningGoldenHourStart, EveningGoldenHourEnd. The default is Sunrise and Sunset. Beside -Elevation it is Rising or Setting.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">EventName[]</command:parameterValue>
        <dev:type>
          <maml:name>EventName[]</maml:name>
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