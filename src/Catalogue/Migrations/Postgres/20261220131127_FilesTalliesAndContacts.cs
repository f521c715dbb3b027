using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Postgres
{
    /// <inheritdoc />
    partial class FilesTalliesAndContacts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Files",
                columns: table => new
                {
                    Name = table.Column<string>(type: "character varying(36)", maxLength: 36, nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    SentName = table.Column<string>(type: "text", nullable: false),
                    SentAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    SentBy = table.Column<string>(type: "text", nullable: false),
                    IsErased = table.Column<bool>(type: "boolean", nullable: false),
                    WholeLength = table.Column<long>(type: "bigint", nullable: false),
                    MediumLength = table.Column<long>(type: "bigint", nullable: false),
                    SmallLength = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Files", x => x.Name);
                    table.ForeignKey(
                        name: "FK_Files_Records_RecordId",
                        column: x => x.RecordId,
                        principalTable: "Records",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "FilePieces",
                columns: table => new
                {
                    FileName = table.Column<string>(type: "character varying(36)", maxLength: 36, nullable: false),
                    Size = table.Column<int>(type: "integer", nullable: false),
                    Number = table.Column<int>(type: "integer", nullable: false),
                    Hash = table.Column<long>(type: "bigint", nullable: false),
                    Content = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FilePieces", x => new { x.FileName, x.Size, x.Number });
                    table.ForeignKey(
                        name: "FK_FilePieces_Files_FileName",
                        column: x => x.FileName,
                        principalTable: "Files",
                        principalColumn: "Name");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Files_RecordId",
                table: "Files",
                column: "RecordId");

            migrationBuilder.AddColumn<string>(
                name: "Contact",
                table: "Partners",
                type: "text",
                nullable: true);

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

            migrationBuilder.DropColumn(
                name: "Contact",
                table: "Partners");

            migrationBuilder.DropTable(
                name: "FilePieces");

            migrationBuilder.DropTable(
                name: "Files");
        }
    }
}
