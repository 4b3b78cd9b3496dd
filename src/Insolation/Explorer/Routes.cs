using System.Net;
using System.Web;

namespace Insolation.Explorer;

/// <summary>All that the explorer serves: three files that are compiled in, and two questions to the core.</summary>
internal static class Routes
{
    internal static Reply Answer(string target)
    {
        string[] parts = target.Split(['?'], 2);
        string query = parts.Length > 1 ? parts[1] : "";
        try
        {
            return parts[0] switch
            {
                "/" => Resource("explorer.html", "text/html"),
                "/explorer.css" => Resource("explorer.css", "text/css"),
                "/explorer.js" => Resource("explorer.js", "text/javascript"),
                "/day" => Json(DayView.Answer(query)),
                "/year" => Json(YearView.Answer(query)),
                _ => new(HttpStatusCode.NotFound, "The explorer has no such page."),
            };
        }
        catch (Exception error)
        {
            // On this thread nothing else would report a fault, so the page does.
            return new(error is InsolationException { ErrorId: not CmdletErrorIds.DrawingUnavailable } ? HttpStatusCode.BadRequest : HttpStatusCode.InternalServerError, error.Message);
        }
    }

    private static Reply Resource(string name, string type)
    {
        using var reader = new StreamReader(typeof(Routes).Assembly.GetManifestResourceStream(name)!);
        return new(HttpStatusCode.OK, reader.ReadToEnd(), type);
    }

    private static Reply Json((string Name, object Value)[] members) => new(
        HttpStatusCode.OK,
        "{" + string.Join(",", members.Select(member => $"\"{member.Name}\":" + (member.Value is double number ? Binding.PSValue.Text(number) : Quoted((string)member.Value)))) + "}",
        "application/json");

    private static string Quoted(string text) => HttpUtility.JavaScriptStringEncode(text, addDoubleQuotes: true);
}
