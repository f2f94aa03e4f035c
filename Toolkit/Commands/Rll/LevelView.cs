using System.Text.Json;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;

namespace Kleene.Commands.Rll;

/// <summary>Shows what a checker finds for each function of a list program, and then why it refuses any.</summary>
internal sealed class LevelView(Invocation invocation, RllQuery query, Checker checker)
{
    private readonly Bounds bounds = new(checker);

    /// <summary>False for a text that is no list program. The language says which rules to check with.</summary>
    public static bool TryShow(Invocation invocation, Query query, string? language)
    {
        if (query is RllQuery program)
        {
            new LevelView(invocation, program, RllFragments.RulesOf(language, invocation.Budget)).Show();
        }

        return query is RllQuery;
    }

    private void Show()
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                MembershipView.WriteMembers(json, query.Classify());
                WriteFunctions(json);
            });
            return;
        }

        var fragments = query.Classify().ToLookup(membership => membership.Holds, membership => membership.Fragment);
        invocation.WriteLine($"in: {string.Join(", ", fragments[true])}");
        invocation.Write(fragments.Contains(false) ? $"not in: {string.Join(", ", fragments[false])}\n" : "");
        invocation.Write(checker is PrintedRules ? "The printed rules are unsound: these bounds may be false.\n" : "");
        foreach (var function in query.Functions)
        {
            ShowFunction(function);
        }

        foreach (var refusal in RllFragments.Refusals(query.Functions, checker))
        {
            invocation.WriteLine($"\n{refusal}");
        }
    }

    private static string NameOf(Function function) => (function as Defined)?.Name ?? "query";

    private IEnumerable<string> Parameters(Function function, bool returned) =>
        function.Parameters.Where((_, position) => checker.Of(function).Returns[position] == returned);

    private void ShowFunction(Function function)
    {
        var typing = checker.Of(function);
        string?[] facts =
        [
            typing.Rank.Level == Rank.NoLevel ? "no level" : $"level {typing.Rank.Level}",
            !typing.IsSafe ? null : typing.Builds ? "safe" : "safe, cons-free",
            Listed("returns", Parameters(function, returned: true)),
            Listed("examines", Parameters(function, returned: false)),
        ];
        string signature = $"{NameOf(function)}({string.Join(", ", function.Parameters)})";
        invocation.WriteLine($"\n{signature}: {string.Join("; ", facts.OfType<string>())}");
        if (bounds.Of(function) is var (size, time))
        {
            invocation.WriteLine($"  size <= {size.Summarise(function.Parameters)}");
            invocation.WriteLine($"  time <= {time.Summarise(function.Parameters)}");
        }

        static string? Listed(string verb, IEnumerable<string> names) =>
            names.Any() ? $"{verb} {string.Join(", ", names)}" : null;
    }

    private void WriteFunctions(Utf8JsonWriter json)
    {
        json.WriteString("rules", checker is PrintedRules ? "printed" : "repaired");
        json.WriteObjects("functions", query.Functions, function =>
        {
            var typing = checker.Of(function);
            json.WriteString("name", NameOf(function));
            json.WriteStrings("parameters", function.Parameters);
            json.WriteStrings("returnable", Parameters(function, returned: true));
            json.WriteBoolean("safe", typing.IsSafe);
            json.WriteBoolean("consFree", !typing.Builds);
            if (typing.Rank.Level != Rank.NoLevel)
            {
                json.WriteNumber("level", typing.Rank.Level);
            }

            var bound = bounds.Of(function);
            json.WriteString("size", bound?.Size.Print(function.Parameters));
            json.WriteString("time", bound?.Time.Print(function.Parameters));
            json.WriteString("refusal", typing.Rank.Refusal?.Message);
        });
    }
}
