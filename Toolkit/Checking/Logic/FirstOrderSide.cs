using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>
/// A text with first-order terms, all of which occur in one formula, its vocabulary. A structure has an element for
/// each constant, and a table for each function.
/// </summary>
internal abstract class FirstOrderSide(Query query, Formula vocabulary) : Side(query)
{
    public override IEnumerable<string> Constants => vocabulary.Constants();

    public override IEnumerable<Assumption> Presumptions =>
        vocabulary.Functions().Symbols.Select(table => new FunctionAssumption(table));
}
