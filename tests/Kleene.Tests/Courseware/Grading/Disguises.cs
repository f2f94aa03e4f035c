using System.Text.RegularExpressions;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>Ways to make a wrong answer hard to tell from a right one.</summary>
internal static class Disguises
{
    /// <summary>The same meaning at a cost that grows with the weight, from 1 to 10.</summary>
    public static string Padded(Exercise exercise, string text, int weight)
    {
        string[] names = [.. Enumerable.Range(0, 2 * weight).Select(n => $"w{n}")];
        string row = string.Join(", ", names);
        var words = TokenizedText.Of(new SourceText("text", text), exercise.Language);
        switch (words.Formalism)
        {
            case DatalogFormalism when exercise.Language.Name == "datalog":
                string domains = string.Join(", ", names.Select(name => $"domain({name.ToUpperInvariant()})"));
                string wide = $"wide({row.ToUpperInvariant()})";
                return $"{wide} :- {domains}.\nheavy :- {wide}.\n{text.Replace(":-", ":- heavy,")}";
            case DatalogFormalism:
                var chain = Enumerable.Range(0, 40 * weight).Select(n => $"w{n + 1}(X) :- w{n}(X).\n");
                return $"w0(X) :- domain(X).\n{string.Concat(chain)}"
                    + Regex.Replace(text, @"\((\w)\) :- (?!.*forall|.*e\(X,Y\))", $"($1) :- w{40 * weight}($1), ");
            case AlgebraFormalism:
                string copies = string.Join(" × ", names.Select(name => $"ρ[{name}](light)"));
                return text.Insert(text.TrimEnd().LastIndexOf('\n') + 1, "light := ") + $"\nlight ⋉[1 = 1] ({copies})";
            case HornFormalism:
                return $"{text.Replace(":-", ":- heavy,")}\nheavy :- \\+ (between(1, {1 << (2 * weight)}, _), fail).";
            case LogicFormalism:
                int body = text.Contains(":=") ? text.IndexOf(":=", StringComparison.Ordinal) + 2 : 0;
                return $"{text[..body]} (exists {row} ~[lfp W({row}). W({row})]({row})) & ({text[body..]}\n)";
            case PropFormalism:
                var known = Vocabulary.Of(exercise).Inputs;
                string[] parity = [.. Enumerable.Range(0, 4 * weight).Select(n => known[n % known.Count].Name)];
                return $"({text}\n) <-> ({string.Join(" <-> ", parity.Concat(parity.Reverse()))})";
            case DynamicFormalism:
                string idle = string.Concat(names.Select(name => $"[({name} := {name})*]"));
                return new Regex(":=").Replace(text, $":= (forall {row} {idle} true) & (", 1) + "\n)";
            case IndFormalism:
                string choices = string.Concat(names.Select(name => $"\n{name} <- forall"));
                string tests =
                    string.Concat(names.Select(name => $"\nif {name} = {name} then goto at{name}\nreject\nat{name}:"));
                return new Regex("input.*").Replace(text, found => found.Value + choices + tests + "\nw0 <- forall", 1);
            case RllFormalism:
                string doubled = Enumerable.Range(0, 2 * weight).Aggregate("[t]", (inner, _) => $"twice({inner})");
                string goal = exercise.Goal.Text;
                string parameters = string.Join(", ", names.Concat(["u", "v"]).Take(Width(exercise)));
                return $"{Regex.Replace(text, $@"\b{goal}\b", "light")}\ntwice(x) = append(x, x)\n"
                    + $"{goal}({parameters}) = if null?({doubled}) then [] else light({parameters})";
            case MachineFormalism:
                var start = Regex.Match(text, @"start (\w+)");
                var idling =
                    names.Zip([.. names[1..], start.Groups[1].Value], (one, next) => $"\n{one} * -> {next} * N");
                return text.Replace(start.Value, "start w0").Replace("time ", $"time {weight}n^2 + ")
                    + string.Concat(idling);
            default:
                string atom = Vocabulary.Of(exercise).Inputs.Where(one => one.Arity == 1).Select(one => one.Name)
                    .FirstOrDefault($"<{Vocabulary.Of(exercise).Inputs[0].Name}>true".Replace("<e>", "<>"));
                string step = exercise.Language.Name switch
                {
                    "ctl" => "EX EF ",
                    "ltl" => "X F ",
                    _ => $"<{Vocabulary.Of(exercise).Inputs.First(one => one.Arity == 2).Name}>".Replace("<e>", "<>"),
                };
                var laws =
                    Enumerable.Range(1, 3 * weight).Select(n => string.Concat(Enumerable.Repeat(step, n)) + atom);
                return $"({text}\n) <-> (({string.Join(") <-> (", laws.Concat(laws.Reverse()))}))";
        }
    }

    /// <summary>A text that follows each recursion to some depth only; null if it has none.</summary>
    public static string Unrolled(Exercise exercise, SourceText text, int depth)
    {
        var query = new AnswerReader(exercise).Read(text, new DiagnosticBag());
        var words = TokenizedText.Of(text, exercise.Language);
        return query switch
        {
            TemporalQuery { Formula: var formula } when formula != Unrolled(formula, depth) =>
                new TemporalQuery(query.Language, Unrolled(formula, depth)).ToString(),
            LogicQuery => UnrolledFixpoint(text.Text, depth),
            IndQuery when !Language.Named("loop-free-ind").Contains(query) => UnrolledLoops(words, depth),
            DatalogQuery or HornQuery or RllQuery => UnrolledRules(query, words, depth),
            _ => null,
        };
    }

    private static int Width(Exercise exercise) => Vocabulary.Of(exercise).Columns.Value;

    private static Formula Unrolled(Formula formula, int depth) =>
        formula.Rewrite(part => part is not Fixpoint fixpoint || IsSpared(formula, fixpoint, depth) ? part
            : Enumerable.Range(0, depth).Aggregate(
                (Formula)new Truth(fixpoint.Extremum == Extremum.Greatest),
                (inner, _) => fixpoint.Body.Rewrite(
                    leaf => leaf == new FixpointVariable(fixpoint.Variable) ? inner : leaf)));

    /// <summary>Two nested fixpoints take turns, since unrolling both makes millions of symbols.</summary>
    private static bool IsSpared(Formula whole, Fixpoint fixpoint, int depth) =>
        whole.Subtrees().OfType<Fixpoint>().Count() > 1
        && (int)fixpoint.Extremum == depth % 2;

    /// <summary>Each stage becomes a definition of its own.</summary>
    private static string UnrolledFixpoint(string text, int depth)
    {
        var found = Regex.Match(text, @"\[(lfp|gfp) (\w+)(\(.*?\))\.(.*)\]");
        if (!found.Success)
        {
            return null;
        }

        var (kind, name, row, body) =
            (found.Groups[1].Value, found.Groups[2].Value, found.Groups[3], found.Groups[4].Value);
        var stages =
            Enumerable.Range(0, depth).Select(n => $"{name}{n}{row}. {body.Replace(name, $"{name}{n + 1}")}; ");
        return text.Replace(
            found.Value, $"[{kind} {string.Concat(stages)}{name}{depth}{row}. {(kind == "gfp" ? "true" : "false")}]");
    }

    /// <summary>A copy of the program for each round. A jump backwards goes into the next copy.</summary>
    private static string UnrolledLoops(TokenizedText words, int depth)
    {
        var labels =
            words.All.Where((_, at) => words[at + 1] == ":").ToDictionary(word => word.Text, word => word.Span.Start);
        int start = words.Source.LineAt(words.All[0].Span.Start).End;
        var copies = Enumerable.Range(0, depth).Select(round => Renamed(words, start, words.Source.Text.Length, at =>
            labels.TryGetValue(words[at], out int place)
                ? $"_{round + (place < words.All[at].Span.Start ? 1 : 0)}"
                : ""));
        return words.Source.Text[..start]
            + string.Concat(copies)
            + string.Concat(labels.Keys.Select(label => $"\n{label}_{depth}: reject"));
    }

    /// <summary>
    /// A copy of each recursive definition for each depth, which calls the next copy. The last gives nothing.
    /// </summary>
    private static string UnrolledRules(Query query, TokenizedText words, int depth)
    {
        var heads = query.Definitions.Where(one => one.Span.Start < words.Source.Text.Length)
            .DistinctBy(one => one.Span.Start).OrderBy(one => one.Span.Start).ToList();
        int[] ends = [.. heads.Skip(1).Select(head => head.Span.Start), words.Source.Text.Length];
        var calls = heads.Zip(ends).SelectMany(
            pair => words.All.Where(word => word.Span.Start > pair.First.Span.Start && word.Span.Start < pair.Second),
            (pair, word) => (From: pair.First.Symbol.Name, To: word.Text)).ToLookup(call => call.From, call => call.To);
        var reached = heads.Select(head => head.Symbol.Name).Distinct().ToDictionary(name => name, Reached);
        if (!reached.Any(entry => entry.Value.Contains(entry.Key)))
        {
            return null;
        }

        string result = words.Source.Text[..heads[0].Span.Start];
        foreach (var (head, end) in heads.Zip(ends))
        {
            string name = head.Symbol.Name;
            bool isRecursive = reached[name].Contains(name);
            var copies = Enumerable.Range(0, isRecursive ? depth : 1).Reverse()
                .Select(level => "\n" + Renamed(words, head.Span.Start, end, at =>
                !isRecursive || !reached.TryGetValue(words[at], out var onward) || !onward.Contains(name) ? ""
                : words.All[at].Span.Start > head.Span.Start ? $"_{level + 1}"
                : level == 0 ? "" : $"_{level}"));
            result += (isRecursive ? Nothing(query, words, head, $"{name}_{depth}") : "") + string.Concat(copies);
        }

        return result;

        HashSet<string> Reached(string name)
        {
            HashSet<string> found = [.. calls[name]];
            for (int round = 0; round < heads.Count; round++)
            {
                found.UnionWith([.. found.SelectMany(next => calls[next])]);
            }

            return found;
        }
    }

    private static string Nothing(
        Query query, TokenizedText words, (RelationSymbol Symbol, SourceSpan Span) head, string name)
    {
        string row = string.Join(',', Enumerable.Range(0, head.Symbol.Arity).Select(n => $"X{n}"));
        string rest = words.Source.Text[head.Span.End..];
        return query switch
        {
            RllQuery => $"\n{name}{rest[..rest.IndexOf('=')]}= []",
            HornQuery => $"\n{name}({row}) :- fail.",
            _ => $"\n{name}({row}) :- {row.Replace("X", "domain(X").Replace(",", "), ")}), not domain(X0).",
        };
    }

    private static string Renamed(TokenizedText words, int from, int to, Func<int, string> suffix) =>
        Enumerable.Range(0, words.Count).Reverse()
            .Where(at => words.All[at].Span.Start >= from && words.All[at].Span.End <= to)
            .Aggregate(
                words.Source.Text[from..to], (text, at) => text.Insert(words.All[at].Span.End - from, suffix(at)));
}
