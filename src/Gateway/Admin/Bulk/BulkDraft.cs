using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>A bulk edit that has been previewed, with the ways back to its form and its list under /admin.</summary>
internal sealed record BulkDraft(BulkPlan Plan, BulkForm Form, string FormPath, string ListPath)
{
    public static string JobName(Guid id) => $"preview of bulk edit {id}";

    public static BulkDraft? Find(Jobs jobs, Guid id) => jobs.Find(JobName(id))?.Result as BulkDraft;
}
