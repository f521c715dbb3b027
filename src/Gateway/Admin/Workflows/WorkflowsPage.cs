using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class WorkflowsPage(WorkflowSet workflows, WorkflowEditor editor) : AdminPage
{
    public WorkflowSet Workflows => workflows;

    public string OriginOf(Workflow workflow)
    {
        if (workflows.FileOf(workflow.Name) is { } file)
        {
            return $"Fixed: it is set in {file}.";
        }

        if (!editor.IsFromConsole(workflow.Name))
        {
            return "Built in";
        }

        return WorkflowEditor.IsBuiltIn(workflow.Name) ? "Built in, and changed here" : "Made here";
    }
}
