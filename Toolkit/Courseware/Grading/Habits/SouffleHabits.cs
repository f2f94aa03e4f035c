using Kleene.Core;
using Kleene.Datalog.Souffle;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>An answer in Soufflé's dialect need not declare what the exercise gives, or what it asks for.</summary>
internal sealed class SouffleHabits(SourceText source, Vocabulary vocabulary, string? goal)
    : Respelling(source, SouffleTokens.Lexicon.Tokenize(source), vocabulary)
{
    protected override void FindEdits()
    {
        var used = Enumerable.Range(0, Count).Where(at => IsName(at) && IsAt(at + 1, "(")).ToList();
        var declared = used.Where(at => IsAt(at - 1, "decl", ".decl")).Select(at => this[at].Text);
        var known = Vocabulary.Relations.Append(new RelationSymbol(goal ?? "", Vocabulary.Columns ?? 0));
        var lacking = used.Select(at => this[at].Text).Except(declared).ToHashSet();
        foreach (var (name, arity) in known.Where(symbol => lacking.Remove(symbol.Name)))
        {
            var columns = Enumerable.Range(1, arity).Select(column => $"x{column}:symbol");
            InsertAfter(Count - 1, $" .decl {name}({string.Join(", ", columns)})");
        }
    }
}
