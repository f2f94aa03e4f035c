using System.Text.Json;
using Kleene.Checking.Equivalence;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>Shows the outcome of a search for a place where a text has the sought value.</summary>
internal static class SatisfiabilityView
{
    public static void Show(Invocation invocation, Satisfiability result, bool sought, ComparisonOptions options)
    {
        bool wantsProof = options.WantsProof;
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, result, sought, wantsProof));
            return;
        }

        var comparison = result.Comparison;
        invocation.WriteLine($"{Word(result, sought)}: {result.Method}");
        if (result.Example is { } example)
        {
            EquivalenceView.WriteCase(invocation, $"It {Place(example, sought)}", example);
            EquivalenceView.WriteAnswer(invocation, "It answers", example.FirstAnswer, example.FirstReason);
        }
        else if (result.Exists is false)
        {
            invocation.WriteLine($"It {(sought ? "fails" : "holds")} everywhere, on all {comparison.Scope}.");
            if (wantsProof)
            {
                EquivalenceView.WriteProof(invocation, comparison);
            }
        }
        else if (comparison.InfiniteDifference is not null)
        {
            invocation.WriteLine($"So it is {(sought ? "satisfiable" : "not valid")} if infinite structures count.");
        }
        else
        {
            invocation.WriteLine($"No {Noun(sought)} was found, and no method decided that there is none.");
            invocation.WriteLine(options.Classes.Contains(Checking.Logic.InfiniteSearch.Finite)
                ? "Kleene's proofs hold of infinite structures too, so it has none for what needs finiteness."
                : "--bound N searches larger structures, and --max-steps allows a longer search for a proof.");
        }
    }

    public static string Place(Counterexample example, bool sought) =>
        (sought ? "holds" : "fails") + (example.At.Count == 0 ? "" : $" at {Table.Print(example.At)}");

    private static string Noun(bool sought) => sought ? "model" : "counterexample";

    private static string Word(Satisfiability result, bool sought) => result.Exists switch
    {
        true => sought ? "satisfiable" : "invalid",
        false => sought ? "unsatisfiable" : "valid",
        null => "undecided",
    };

    private static void WriteMembers(Utf8JsonWriter json, Satisfiability result, bool sought, bool wantsProof)
    {
        json.WriteString("verdict", Word(result, sought));
        json.WriteNumber("bound", result.Comparison.Bound);
        json.WriteString("method", result.Method);
        json.WriteString("scope", result.Comparison.Scope);
        if (result.Example is { } example)
        {
            json.WriteStartObject(Noun(sought));
            EquivalenceView.WriteCase(json, example);
            EquivalenceView.WriteAnswer(json, "text", example.FirstAnswer, example.FirstReason);
            json.WriteEndObject();
        }
        else if (wantsProof)
        {
            json.WriteString("proof", result.Comparison.Proof?.ToString());
        }
    }
}
