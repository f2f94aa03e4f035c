using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Equivalence;
[TestClass]
public class Laws
{
    [TestMethod]
    public void Always_unfolds() => Arbitrary.Queries("ctl").Sample(f => Assert.AreEqual(VerdictKind.Equivalent,
        Equivalence.Compare(f.Language.Parse($"AG ({f})"), f.Language.Parse($"({f}) & AX AG ({f})")).Kind));
}
