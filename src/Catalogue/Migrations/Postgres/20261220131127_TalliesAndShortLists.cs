using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Postgres
{
    /// <inheritdoc />
    partial class TalliesAndShortLists : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Tallies",
                columns: table => new
                {
                    SourceId = table.Column<int>(type: "integer", nullable: false),
                    Day = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Records = table.Column<int>(type: "integer", nullable: false),
                    LeftOut = table.Column<int>(type: "integer", nullable: false),
                    Listed = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Tallies", x => new { x.SourceId, x.Day });
                    table.ForeignKey(
                        name: "FK_Tallies_Sources_SourceId",
                        column: x => x.SourceId,
                        principalTable: "Sources",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Records_Corrected",
                table: "Records",
                column: "Id",
                filter: "\"IsCorrected\"");

            migrationBuilder.CreateIndex(
                name: "IX_Records_Deleted",
                table: "Records",
                column: "Id",
                filter: "\"IsDeleted\"");

            migrationBuilder.CreateIndex(
                name: "IX_Records_Unpublished",
                table: "Records",
                column: "Id",
                filter: "NOT \"IsPublic\" AND NOT \"IsDeleted\"");

            migrationBuilder.CreateIndex(
                name: "IX_Entities_Agents",
                table: "Entities",
                columns: new[] { "SourceId", "Id" },
                filter: "\"Kind\" = 'agent'");

            migrationBuilder.CreateIndex(
                name: "IX_Details_Generation",
                table: "Details",
                columns: new[] { "Field", "EntityId" },
                filter: "\"Field\" = 'generation'");

            migrationBuilder.CreateIndex(
                name: "IX_Details_Storage",
                table: "Details",
                columns: new[] { "Field", "EntityId" },
                filter: "\"Field\" = 'storage'");

            // Each record counts from the day on which it was first published.
            migrationBuilder.Sql("""
                INSERT INTO "Tallies" ("SourceId", "Day", "Records", "LeftOut", "Listed")
                SELECT x."SourceId", date_trunc('day', x."At" AT TIME ZONE 'UTC') AT TIME ZONE 'UTC', SUM(x."Records"), SUM(x."LeftOut"), SUM(x."Listed")
                FROM (
                    SELECT r."SourceId", COALESCE(c."At", r."Datestamp") AS "At",
                        CASE WHEN r."IsDeleted" = TRUE THEN 0 ELSE 1 END AS "Records",
                        CASE WHEN r."IsLeftOut" = TRUE THEN 1 ELSE 0 END AS "LeftOut",
                        0 AS "Listed"
                    FROM "Records" r LEFT JOIN "Changes" c ON c."Sequence" = r."FirstStamp"
                    UNION ALL
                    SELECT l."SourceId", g."CreatedAt", 0, 0, 1 FROM "Listings" l CROSS JOIN "Ledger" g) x
                GROUP BY x."SourceId", date_trunc('day', x."At" AT TIME ZONE 'UTC') AT TIME ZONE 'UTC';
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Tallies");

            migrationBuilder.DropIndex(
                name: "IX_Records_Corrected",
                table: "Records");

            migrationBuilder.DropIndex(
                name: "IX_Records_Deleted",
                table: "Records");

            migrationBuilder.DropIndex(
                name: "IX_Records_Unpublished",
                table: "Records");

            migrationBuilder.DropIndex(
                name: "IX_Entities_Agents",
                table: "Entities");

            migrationBuilder.DropIndex(
                name: "IX_Details_Generation",
                table: "Details");

            migrationBuilder.DropIndex(
                name: "IX_Details_Storage",
                table: "Details");
        }
    }
}
