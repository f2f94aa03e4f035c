using System.CommandLine;
using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Commands.Rll;

/// <summary>Shows the result of a list function. The count and the limit are of its elements.</summary>
internal sealed class ListRunner : IRunner
{
    private readonly Option<string?> notation =
        Flags.Choice("--as", "For RLL: the notation in which the resulting list is printed.", "list", "xml", "json");

    public Option[] Options => [notation];

    public bool TryRun(Invocation invocation, RunRequest request)
    {
        var function = request.Query is ListQuery { Head: null } own ? own : null;
        if (function?.Apply(request.Data, invocation.Budget, invocation.Diagnostics) is var (result, cost))
        {
            Show(invocation, result, cost, request.OnlyCount, request.Most);
        }

        return function is not null;
    }

    private void Show(Invocation invocation, Value result, long cost, bool onlyCount, int limit)
    {
        if (result is Failure failure)
        {
            invocation.Diagnostics.ErrorResult(failure.Span, failure.Reason);
        }

        int length = result.Length;
        string text = onlyCount
            ? $"{length}"
            : Print(invocation, length <= limit ? result : Lists.Of(result.Elements.Take(limit), invocation.Budget));
        if (!invocation.WantsJson)
        {
            invocation.WriteLine(text);
            bool isRemarked = length > limit && !onlyCount && invocation.Get(notation) is null or "list";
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

    private string Print(Invocation invocation, Value value) => invocation.Get(notation) switch
    {
        "xml" when value is not Failure => XmlListWriter.Write(value, invocation.Limits),
        "json" when value is not Failure => JsonLists.Write(value, invocation.Limits),
        _ => ListPrinter.Print(value, invocation.Limits),
    };
}
