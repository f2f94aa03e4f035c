using System.CommandLine;
using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Commands.Views;

/// <summary>Shows the result of a list function. The count and the limit are of its elements.</summary>
internal sealed class ListView(Invocation invocation, string? notation, bool onlyCount, int limit)
{
    public static Option<string?> NotationOption() => new Option<string?>("--as")
    {
        Description = "For RLL: the notation in which the resulting list is printed.",
    }.AcceptOnlyFromAmong("list", "xml", "json");

    public void Show(ListQuery function, Structure data)
    {
        if (function.Apply(data, invocation.Budget, invocation.Diagnostics) is not var (result, cost))
        {
            return;
        }

        if (result is Failure failure)
        {
            invocation.Diagnostics.ErrorResult(failure.Span, failure.Reason);
        }

        int length = result.Length;
        string text = onlyCount
            ? $"{length}"
            : Print(length <= limit ? result : Lists.Of(result.Elements.Take(limit), invocation.Budget));
        if (!invocation.WantsJson)
        {
            invocation.WriteLine(text);
            bool isRemarked = length > limit && !onlyCount && notation is null or "list";
            invocation.Write(isRemarked ? $"% and {length - limit} more\n" : "");
            return;
        }

        invocation.WriteJson(json =>
        {
            if (onlyCount)
            {
                json.WriteNumber("count", length);
                return;
            }

            // The error value is no answer: it is what a partial function gives where it is undefined.
            json.WriteRows("answers", result is Failure ? [] : [[text]]);
            json.WriteRows("undefined", result is Failure ? [[text]] : []);
            json.WriteBoolean("complete", length <= limit);
            json.WriteNumber("size", result.Size);
            json.WriteNumber("cost", cost);
        });
    }

    private string Print(Value value) => (value is Failure ? null : notation) switch
    {
        "xml" => XmlListWriter.Write(value, invocation.Limits),
        "json" => JsonLists.Write(value, invocation.Limits),
        _ => ListPrinter.Print(value, invocation.Limits),
    };
}
