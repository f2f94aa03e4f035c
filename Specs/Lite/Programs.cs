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
}
