using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that takes instants or dates, for a named site in a zone.</summary>
public abstract class DatedCmdlet : RecordCmdlet
{
    private protected DatedCmdlet()
    {
    }

    [Parameter]
    public object? Name { get => Input[Fields.Name]; set => Input[Fields.Name] = value; }

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get => Input[Fields.TimeZone]; set => Input[Fields.TimeZone] = value; }

    [Parameter]
    public object? Time { get => Input[Fields.Time]; set => Input[Fields.Time] = value; }

    [Parameter]
    public object? Date { get => Input[Fields.Date]; set => Input[Fields.Date] = value; }

    [Parameter]
    public object? End { get => Input[Fields.End]; set => Input[Fields.End] = value; }

    [Parameter]
    public object? Step { get => Input[Fields.Step]; set => Input[Fields.Step] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(CalendarCompleter))]
    public object? Calendar { get => Input[Fields.Calendar]; set => Input[Fields.Calendar] = value; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected sealed override void ReadTyped()
    {
        CalendarInput.ReadTyped(Input);
        base.ReadTyped();
    }

    private protected override void Begin() => When.CheckTyped(Input);
}
