using System.Runtime.CompilerServices;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>Short ways from a query to its rules, and from a model back to an answer.</summary>
internal static class Programs
{
    public static DatalogProgram Program(this Query text) => Language.Datalog.SyntaxOf(text);

    /// <summary>What a model says of the predicate that a program asks for. The book asks for whole ones.</summary>
    public static Answer AnswerIn(this Query text, Structure model) =>
        new(new Table(model.Domain, model.RelationOrEmpty(text.Goal!, text.Arity)));

    /// <summary>A small text meets many structures, so what depends on it alone is worked out once.</summary>
    public static Func<Query, T> PerText<T>(Func<Query, T> compute)
        where T : class
    {
        ConditionalWeakTable<Query, T> known = [];
        return text => known.GetValue(text, first => compute(first));
    }
}
