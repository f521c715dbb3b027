using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
{
    /// <inheritdoc />
    partial class FeedsByPeopleAndLapses : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "LapsedAt",
                table: "Offers",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "LapsedIn",
                table: "Offers",
                type: "nvarchar(max)",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "RecreditedSequence",
                table: "Feeds",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "LapsedAt",
                table: "Offers");

            migrationBuilder.DropColumn(
                name: "LapsedIn",
                table: "Offers");

            migrationBuilder.DropColumn(
                name: "RecreditedSequence",
                table: "Feeds");
        }
    }
}
