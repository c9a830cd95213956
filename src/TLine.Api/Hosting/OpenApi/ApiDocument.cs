namespace TLine.Api.Hosting.OpenApi;

internal static class ApiDocument
{
    public static void AddApiDocument(this WebApplicationBuilder builder, IReadOnlyList<Route> routes) => builder.Services.AddSingleton(routes);

    public static void UseApiDocument(this WebApplication app)
    {
    }
}
