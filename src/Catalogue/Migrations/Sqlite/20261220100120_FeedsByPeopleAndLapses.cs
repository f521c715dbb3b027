using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Sqlite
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
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "LapsedIn",
                table: "Offers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "RecreditedSequence",
                table: "Feeds",
                type: "INTEGER",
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
