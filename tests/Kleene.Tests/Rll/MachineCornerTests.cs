using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class MachineCornerTests
{
    [TestMethod]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void A_machine_may_take_all_its_time_and_no_step_more(int time, bool overruns)
    {
        var twoSteps = (MachineQuery)Language.Named("tm").Parse($"start s\ntime {time}\ns * -> u * N\nu * -> halt * N");

        Assert.AreEqual(overruns, twoSteps.Apply([Value.Parse("[a]")], Sample.Budget()).Result is Failure);
    }
}
